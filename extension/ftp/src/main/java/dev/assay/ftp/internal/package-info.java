/** The providers of the FTP fixtures. */
@NullMarked
package dev.assay.ftp.internal;

import org.jspecify.annotations.NullMarked;
