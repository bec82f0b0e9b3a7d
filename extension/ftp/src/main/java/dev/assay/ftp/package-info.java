/** An embedded FTP server, assertions on it, and a client. */
@NullMarked
package dev.assay.ftp;

import org.jspecify.annotations.NullMarked;
