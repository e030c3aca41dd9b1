/** What the page of two synchronised recordings tells its script. */
package io.warpfront.report.internal.sync;
