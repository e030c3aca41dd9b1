/** Lines, words, cells and numbers of text files, in any common encoding. */
package io.warpfront.format.internal.text;
