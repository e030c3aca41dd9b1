/** What a grid search is asked, what it answers, and the energy by which the answer is judged. */
package io.warpfront.engine.internal;
