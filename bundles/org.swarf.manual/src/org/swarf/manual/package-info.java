/** The manual's pages as values: read from Markdown, linked and searched. */
package org.swarf.manual;
