/** What every HTML page is made of: its frame, its data, its script and escaped text. */
package io.warpfront.report.internal.page;
