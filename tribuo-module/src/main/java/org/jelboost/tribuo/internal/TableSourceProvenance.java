package org.jelboost.tribuo.internal;

import com.oracle.labs.mlrg.olcut.provenance.ObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.PrimitiveProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.impl.SkeletalConfiguredObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.HashProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.StringProvenance;
import java.io.Serial;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tribuo.ConfigurableDataSource;
import org.tribuo.provenance.ConfiguredDataSourceProvenance;

/** The settings of a source, and the hash of its file. Saved models name this class. */
public final class TableSourceProvenance extends SkeletalConfiguredObjectProvenance
    implements ConfiguredDataSourceProvenance {
  @Serial private static final long serialVersionUID = 1;

  private final HashProvenance hash;

  public TableSourceProvenance(ConfigurableDataSource<?> source, String hash) {
    super(source, "DataSource");
    this.hash = new HashProvenance(DEFAULT_HASH_TYPE, RESOURCE_HASH, hash);
  }

  /** For OLCUT, when it reads a saved provenance. */
  public TableSourceProvenance(Map<String, Provenance> saved) {
    super(extracted(new HashMap<>(saved)));
    this.hash = take(new HashMap<>(saved), RESOURCE_HASH, HashProvenance.class);
  }

  private static ExtractedInfo extracted(Map<String, Provenance> entries) {
    return new ExtractedInfo(
        take(entries, CLASS_NAME, StringProvenance.class).getValue(),
        take(entries, HOST_SHORT_NAME, StringProvenance.class).getValue(),
        entries,
        Map.of(RESOURCE_HASH, take(entries, RESOURCE_HASH, HashProvenance.class)));
  }

  private static <P extends Provenance> P take(
      Map<String, Provenance> entries, String key, Class<P> type) {
    return ObjectProvenance.checkAndExtractProvenance(entries, key, type, "TableSourceProvenance");
  }

  @Override
  public Map<String, PrimitiveProvenance<?>> getInstanceValues() {
    Map<String, PrimitiveProvenance<?>> values = super.getInstanceValues();
    values.put(RESOURCE_HASH, hash);
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TableSourceProvenance that
        && super.equals(that)
        && hash.equals(that.hash);
  }

  @Override
  public int hashCode() {
    return Objects.hash(super.hashCode(), hash);
  }
}
