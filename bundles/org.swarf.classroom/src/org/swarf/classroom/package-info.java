/**
 * What exercises and lessons share: texts in two languages, their files, and those that are
 * shipped.
 */
package org.swarf.classroom;
