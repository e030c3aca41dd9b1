/** Autodesk's FBX, binary and text: reads a skeleton and samples its takes. Nothing is written. */
package io.warpfront.format.internal.fbx;
