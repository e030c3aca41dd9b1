// The data that the Java side writes into the page. Frames are the files' own. Arrays of numbers
// are Base64 text, which data.js unpacks.

/**
 * @template Scene
 * @typedef {object} ReportData
 * @property {Input} a
 * @property {Input} b
 * @property {boolean} closed
 * @property {string} warpA the warp's nodes in A
 * @property {string} warpB and in B, where a closed warp runs past the end
 * @property {Stretch[]} stretches in order; the warp runs straight from one to the next
 * @property {boolean} partial whether the match could leave frames out
 * @property {Landmark[]} landmarks
 * @property {View[]} views the whole warp, then any close-ups along it
 * @property {number} weight
 * @property {[always: string, withLandmarks: string] | null} command
 * @property {Scene} scene
 */

/**
 * What the scene of two recordings holds for each, under `marks`.
 * @typedef {{events: {name: string, frame: number}[], gaps: Span[]}} Marks
 */

/**
 * What the scene of two recordings holds under `channels`, if theirs have names.
 * @typedef {object} Channels
 * @property {string[]} names
 * @property {string[]} axes what the values of each are, with the unit
 * @property {{frames: string, values: string[]}} a the values of each channel; NaN in a gap
 * @property {{frames: string, values: string[]}} b
 */

/** @typedef {{name: string, from: number, to: number}} Input all the frames that were searched */

/** @typedef {{a: Span, b: Span, score: number}} Stretch */

/**
 * @typedef {object} Landmark
 * @property {number} a
 * @property {number} b
 * @property {number} weight
 * @property {number | null} within its own hard bound
 * @property {number | null} miss in frames of B; null until it has been matched
 */

/**
 * @typedef {object} View
 * @property {Span} a
 * @property {Span} b
 * @property {number} columns
 * @property {string} heat similarity from 0 to 255, in rows from the start of B
 * @property {string} energy for each frame, in equal bins along A
 */

/**
 * @typedef {object} ClipScene
 * @property {Figure} figureA also that of the blends
 * @property {Figure} figureB
 * @property {TakeData} a
 * @property {TakeData} b
 * @property {(TakeData & {weight: number})[]} blends by rising weight, above 0 and up to 1
 * @property {[string, string]} clocks when the blends of weight 0 and 1 play each node of the warp
 * @property {Feet | null} feet
 */

/**
 * @typedef {object} Figure
 * @property {{parent: number, side: "left" | "right" | "middle", reach: number, name?: string, gaps?: Span[]}[]} points
 *   a marker has a name and gaps, and a joint has neither
 * @property {number[]} head the two points that the skull lies between, or none
 * @property {number[]} feet the left and the right ankle, or none
 */

/**
 * Lengths are in statures; y is up, and 0 on the floor.
 * @typedef {object} TakeData
 * @property {number} rate
 * @property {string} frames those that were kept
 * @property {string} root x, y and z for each
 * @property {string} offsets of every point from the root, in steps
 * @property {number} steps to a stature
 * @property {string} camera x, y, z and heading for each
 */

/**
 * @typedef {object} Feet
 * @property {FootPaths} a
 * @property {FootPaths} b
 * @property {Scheme} linear
 * @property {Scheme} unwarped
 * @property {Scheme} warped
 * @property {Scheme | null} guided warped with the landmarks, if there are any
 * @property {boolean} cleanup
 * @property {boolean} whole whether the blends cover all that was matched, and not only its opening
 * @property {boolean} byTime whether the paths run along seconds, and not along the way
 */

/** @typedef {{plain: FootPaths, cleaned: FootPaths}} Scheme */

/** @typedef {{left: string, right: string, slide: number | null}} FootPaths distance and height in turn */

/**
 * @typedef {object} CurveScene
 * @property {{frames: string, points: string}} a x and y in turn
 * @property {{frames: string, points: string}} b
 * @property {{frames: string, shapes: string[]}} geodesic evenly spaced shapes, by frames of A
 * @property {boolean} moved whether B was brought over to A
 * @property {[string, string]} labels of the axes
 * @property {boolean} graph whether x is the frame, and so has no common scale with y
 */

/** @typedef {[from: number, to: number]} Span */

/** @typedef {{a: number, b: number}} Pair a frame of each input */

export {};
