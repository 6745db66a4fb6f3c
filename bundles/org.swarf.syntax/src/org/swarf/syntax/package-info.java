/** What the Xtext languages share: running a grammar on one block, with a hand-written scanner. */
package org.swarf.syntax;
