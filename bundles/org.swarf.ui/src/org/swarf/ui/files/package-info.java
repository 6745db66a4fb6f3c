/** What the file list shows of a file, and what it does to files. */
package org.swarf.ui.files;
