/** glTF 2.0: samples a character's animation into a clip, and writes a clip as an animation. */
package io.warpfront.format.internal.gltf;
