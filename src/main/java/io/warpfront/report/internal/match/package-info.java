/** The content of the page that shows one match. */
package io.warpfront.report.internal.match;
