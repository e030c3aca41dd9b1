/** The content of the page that shows an aligned group. */
package io.warpfront.report.internal.group;
