/** Lessons: dialog keys that are recorded with notes, and replayed. */
package org.swarf.classroom.lesson;
