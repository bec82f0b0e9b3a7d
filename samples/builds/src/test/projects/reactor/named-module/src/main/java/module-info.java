module com.shop {
  requires static dev.assay.annotations;

  exports com.shop;
}
