package org.jelboost.tribuo;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.jelboost.InvalidInputException;
import org.jelboost.model.SavedModel;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.protos.core.ModelDataProto;
import org.tribuo.protos.core.ModelProto;

/**
 * A model as the payload of Tribuo's {@link ModelProto}. Tribuo's {@code .proto} files cannot be
 * imported from its jars, so these messages are written without generated code:
 *
 * <pre>
 * message Payload { bytes body = 1; bytes checksum = 2; }  // CRC-32C of the body, big-endian
 * message Body { tribuo.core.ModelDataProto metadata = 1; repeated Core cores = 2; }
 * message Core { bytes model = 1; repeated tribuo.core.ModelProto weak_models = 2; }
 * </pre>
 */
record ModelFile<T extends Output<T>>(ModelDataCarrier<T> metadata, List<SavedModel> cores) {
  private static final int VERSION = 0;
  private static final String TYPE_URL = "type.googleapis.com/jelboost.tribuo.Payload";

  /** The shape of all three messages: one field 1, and any number of field 2. */
  private record Message(ByteString head, List<ByteString> rest) {
    static Message parse(ByteString bytes) throws InvalidProtocolBufferException {
      UnknownFieldSet fields = UnknownFieldSet.parseFrom(bytes);
      List<ByteString> heads = fields.getField(1).getLengthDelimitedList();
      check(heads.size() == 1, "a part is missing");
      return new Message(heads.get(0), fields.getField(2).getLengthDelimitedList());
    }

    ByteString bytes() {
      UnknownFieldSet.Builder fields =
          UnknownFieldSet.newBuilder().mergeLengthDelimitedField(1, head);
      rest.forEach(part -> fields.mergeLengthDelimitedField(2, part));
      return fields.build().toByteString();
    }
  }

  ModelProto write(Class<?> modelClass) {
    ByteString body =
        new Message(
                metadata.serialize().toByteString(),
                cores.stream().map(ModelFile::writeCore).toList())
            .bytes();
    ByteString payload = new Message(body, List.of(checksum(body))).bytes();
    return ModelProto.newBuilder()
        .setVersion(VERSION)
        .setClassName(modelClass.getName())
        .setSerializedData(Any.newBuilder().setTypeUrl(TYPE_URL).setValue(payload))
        .build();
  }

  static <T extends Output<T>> ModelFile<T> read(int version, Any message, Class<T> output) {
    if (version != VERSION) {
      throw new InvalidInputException(
          "the model was saved in version %d of the Tribuo wrapper, but this jelboost reads version %d; upgrade jelboost"
              .formatted(version, VERSION));
    }
    try {
      Message payload = Message.parse(message.getValue());
      check(payload.rest.equals(List.of(checksum(payload.head))), "its checksum does not match");
      Message body = Message.parse(payload.head);
      ModelDataCarrier<T> metadata =
          typed(ModelDataCarrier.deserialize(ModelDataProto.parseFrom(body.head)), output);
      List<String> features = Tables.featureNames(metadata.featureDomain());
      List<SavedModel> cores = new ArrayList<>();
      for (ByteString core : body.rest) {
        cores.add(readCore(Message.parse(core), features));
      }
      return new ModelFile<>(metadata, cores);
    } catch (InvalidProtocolBufferException e) {
      throw unreadable(e);
    }
  }

  static <M extends JelboostModel<?>> M load(Path file, Class<M> type) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return deserialize(ModelProto.parseFrom(in), type);
    } catch (InvalidProtocolBufferException e) {
      throw inFile(file, unreadable(e));
    } catch (InvalidInputException e) {
      throw inFile(file, e);
    }
  }

  SavedModel onlyCore() {
    check(cores.size() == 1, "it holds " + cores.size() + " models instead of one");
    return cores.get(0);
  }

  static void check(boolean holds, String how) {
    if (!holds) {
      throw new InvalidInputException("the saved model is damaged: " + how);
    }
  }

  private static <M extends JelboostModel<?>> M deserialize(ModelProto proto, Class<M> type) {
    check(!proto.getClassName().isEmpty(), "it is empty or names no class");
    if (!proto.getClassName().equals(type.getName())) {
      throw new InvalidInputException(
          "the saved model is a " + proto.getClassName() + ", not a " + type.getName());
    }
    try {
      return type.cast(Model.deserialize(proto));
    } catch (IllegalStateException e) {
      // Tribuo calls deserializeFromProto by reflection and wraps what it throws twice.
      if (e.getCause() != null && e.getCause().getCause() instanceof InvalidInputException ours) {
        throw ours;
      }
      throw e;
    }
  }

  private static ByteString writeCore(SavedModel core) {
    List<ByteString> weakModels =
        core.hostedParts().stream()
            .map(part -> ((WeakTribuoModel) part).model().serialize().toByteString())
            .toList();
    return new Message(ByteString.copyFrom(core.bytes()), weakModels).bytes();
  }

  private static SavedModel readCore(Message core, List<String> features)
      throws InvalidProtocolBufferException {
    List<WeakTribuoModel> weakModels = new ArrayList<>();
    for (ByteString part : core.rest) {
      weakModels.add(new WeakTribuoModel(Model.deserialize(ModelProto.parseFrom(part)), features));
    }
    return SavedModel.of(core.head.toByteArray(), weakModels);
  }

  @SuppressWarnings("unchecked") // Checked on the line before.
  private static <T extends Output<T>> ModelDataCarrier<T> typed(
      ModelDataCarrier<?> metadata, Class<T> output) {
    check(
        metadata.outputDomain().getDomain().stream().allMatch(output::isInstance),
        "its outputs are of the wrong type");
    return (ModelDataCarrier<T>) metadata;
  }

  private static ByteString checksum(ByteString bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes.toByteArray());
    return ByteString.copyFrom(
        ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()).array());
  }

  private static InvalidInputException unreadable(InvalidProtocolBufferException cause) {
    return new InvalidInputException(
        "the saved model is truncated, damaged or not a Tribuo protobuf", cause);
  }

  private static InvalidInputException inFile(Path file, InvalidInputException cause) {
    return new InvalidInputException(file + ": " + cause.getMessage(), cause);
  }
}
