/** Teach-in programs of the MANUALplus 4110: lists of cycles, their forms and their file. */
package org.swarf.teach;
