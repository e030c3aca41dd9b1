/**
 * Pictures of results. {@link io.warpfront.report.Report} writes the page that plays a match and
 * lets people pick landmarks.
 */
package io.warpfront.report;
