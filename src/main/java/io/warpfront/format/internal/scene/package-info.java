/** What glTF and FBX have in common: a tree of nodes, of which some become a clip's joints. */
package io.warpfront.format.internal.scene;
