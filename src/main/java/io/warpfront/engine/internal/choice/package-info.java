/** Chooses what runs a search, checks it before trusting it, and tries the next if it fails. */
package io.warpfront.engine.internal.choice;
