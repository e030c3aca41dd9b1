/**
 * From trials to findings: cycles, groups aligned to their mean, and modes of variation. Start at
 * {@link io.warpfront.study.Study}.
 */
package io.warpfront.study;
