/** The inputs of a study in one form, whether they are curves, recordings or clips. */
package io.warpfront.study.internal.trial;
