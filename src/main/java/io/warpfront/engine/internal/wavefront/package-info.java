/**
 * The part of the search that all engines share. The grid is cut into tiles; tiles of one
 * anti-diagonal are independent and talk to later ones through edges, the last {@code window} rows
 * or columns of scores. A backend only sweeps tiles. This package decides which, keeps some edges
 * as checkpoints, and backtracks. A fast search hands it just the tiles that coarser ones found
 * promising.
 *
 * <p>The search maximises the score S = Σ piece scores + border scores − landmark terms / 2, so
 * that the energy is length(A) + length(B) − 2·S.
 */
package io.warpfront.engine.internal.wavefront;
