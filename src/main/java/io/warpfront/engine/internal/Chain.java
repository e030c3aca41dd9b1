package io.warpfront.engine.internal;

/**
 * What makes a search one for a chain of stretches, each later than the one before in both curves.
 * It is Smith and Waterman's recursion with a second state.
 *
 * <p>A node's <em>passing</em> value is that of the best chain that has ended at or before it, with
 * what has been left out since. It is the best of the node's own value, and of the passing values
 * above it and before it, each with one more segment left out. A node's own value is that of the
 * best step into it, or else of opening a stretch there from the passing value one row and one
 * column back, so that no two stretches share a sample.
 *
 * @param cost the energy that opening a stretch costs
 * @param startsOpen whether a stretch is already running at (0, 0)
 * @param endsOpen whether a stretch must run on through (n, m)
 */
public record Chain(double cost, boolean startsOpen, boolean endsOpen) {}
