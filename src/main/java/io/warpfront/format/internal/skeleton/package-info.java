/** What the formats of skeletal motion share: channel names and restated joints. */
package io.warpfront.format.internal.skeleton;
