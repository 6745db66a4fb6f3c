/** Exercises: making one from a program, and marking a learner's program. */
package org.swarf.classroom.exercise;
