/** The drawing of SVG pictures. */
package io.warpfront.report.internal.picture;
