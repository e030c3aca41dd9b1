/** What the commands say about their results, as tables and as JSON. */
package io.warpfront.cli.summary;
