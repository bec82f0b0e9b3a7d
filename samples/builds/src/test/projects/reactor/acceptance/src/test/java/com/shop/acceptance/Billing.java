package com.shop.acceptance;

import dev.assay.annotations.GenerateAssertionsFor;
import java.net.http.HttpRequest;

@GenerateAssertionsFor(packages = "com.shop.billing", types = HttpRequest.class)
class Billing {}
