/** What every layer shares: splines, smoothing, the SRV transform, and the wording of messages. */
package io.warpfront.curve.internal;
