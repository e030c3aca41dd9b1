/** OpenSim's text formats: markers in TRC, and named columns in MOT and STO. */
package io.warpfront.format.internal.opensim;
