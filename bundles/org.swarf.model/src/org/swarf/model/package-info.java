/**
 * What every language and control shares: problems, programs as sequences of blocks, arithmetic.
 */
package org.swarf.model;
