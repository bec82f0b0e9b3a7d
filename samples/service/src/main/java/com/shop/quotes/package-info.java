/** A service that prices orders from what a warehouse has in stock. */
@NullMarked
package com.shop.quotes;

import org.jspecify.annotations.NullMarked;
