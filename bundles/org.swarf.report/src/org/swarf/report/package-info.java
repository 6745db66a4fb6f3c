/** Pages to print: the set-up sheet of a simulated program, and its listing. */
package org.swarf.report;
