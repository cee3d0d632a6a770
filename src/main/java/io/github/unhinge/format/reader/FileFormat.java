package io.github.unhinge.format.reader;

import io.github.unhinge.camera.UpAxis;
import java.util.List;

/**
 * Describes a format of model files.
 *
 * @param keyword its name in reports, such as "gltf"
 * @param up the axis that is up by its convention
 * @param extensions in lower case, without the dot
 */
public record FileFormat(String keyword, UpAxis up, List<String> extensions) {}
