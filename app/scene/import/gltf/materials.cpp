#include "scene/import/gltf/materials.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace frustum {
namespace {

/// We draw no refraction, so what transmits light is only faint.
constexpr float kOpacityOfGlass = 0.35F;

/// Linear, with alpha. KHR_materials_pbrSpecularGlossiness came before metallic and roughness.
Vec4 baseColourFactorOf(const tinygltf::Material& material) {
  const tinygltf::Value* specularGlossiness =
      gltfExtension(material.extensions, "KHR_materials_pbrSpecularGlossiness");
  Vec4 factor(1);
  if (specularGlossiness == nullptr) {
    const std::vector<double>& given = material.pbrMetallicRoughness.baseColorFactor;
    if (given.size() == kGltfVec4) factor = {given[0], given[1], given[2], given[3]};
    return factor;
  }
  const tinygltf::Value* diffuse = gltfMember(specularGlossiness, "diffuseFactor");
  if (diffuse != nullptr && diffuse->ArrayLen() == kGltfVec4) {
    for (int i = 0; i < Vec4::length(); ++i) factor[i] = diffuse->Get(i).GetNumberAsDouble();
  }
  return factor;
}

/// Black where a texture says which parts glow, since only base colours are read.
Vec3 glowOf(const tinygltf::Material& material) {
  const std::vector<double>& factor = material.emissiveFactor;
  if (factor.size() != kGltfVec3 || material.emissiveTexture.index >= 0) return Vec3(0);
  return glm::min(srgbFromLinear({factor[0], factor[1], factor[2]}), 1.0);
}

bool transmitsLight(const tinygltf::Material& material) {
  const tinygltf::Value* transmission = gltfExtension(material.extensions, "KHR_materials_transmission");
  return gltfNumber(transmission, "transmissionFactor", 0) > 0;
}

std::size_t countOfBaseImages(const GltfDocument& document) {
  std::set<std::string_view> names;
  for (const std::optional<GltfBaseTexture>& texture : document.baseTextures) {
    if (texture) names.insert(texture->imageName);
  }
  return names.size();
}

}  // namespace

GltfMaterials::GltfMaterials(const GltfDocument& document, GltfAccessors& accessors,
                             const GltfFileReader& readBeside)
    : document_(document),
      accessors_(accessors),
      readBeside_(readBeside),
      images_(countOfBaseImages(document)) {}

std::string GltfMaterials::bytesOfImage(const GltfBaseTexture& texture) {
  const bool isInDataUri = texture.uri.starts_with("data:");
  if (!isInDataUri && !texture.uri.empty()) return readBeside_(texture.imageName, GltfFileKind::Image);
  if (!isInDataUri && texture.bufferView < 0) return "";
  try {
    const auto asText = [](const auto& bytes) { return std::string(bytes.begin(), bytes.end()); };
    return isInDataUri ? asText(bytesInDataUri(texture.uri)) : asText(accessors_.view(texture.bufferView));
  } catch (const InputError&) {
    throw InputError("damaged");
  }
}

std::optional<SurfaceMaterial> GltfMaterials::ofPrimitive(const tinygltf::Primitive& primitive,
                                                          ModelBuilder& builder) {
  if (primitive.material < 0) return SurfaceMaterial{};
  const tinygltf::Material& source = gltfItem(document_.model.materials, primitive.material, "material");
  const auto index = static_cast<std::size_t>(primitive.material);
  const std::string label = source.name.empty() ? fmt::format("material {}", index) : source.name;
  const Vec4 factor = baseColourFactorOf(source);
  // Textures and vertex colours can only lower the alpha.
  if (source.alphaMode == "MASK" && factor.a < source.alphaCutoff) {
    builder.noteAbout("Surfaces with these materials are left out, because their alpha is below the cutoff",
                      label);
    return std::nullopt;
  }

  SurfaceMaterial material{index, source.name, fmt::format("material {}", document_.firstAlike.at(index))};
  material.colour = srgbFromLinear(Vec3(factor));
  material.doubleSided = source.doubleSided;
  material.blended = source.alphaMode == "BLEND";
  Paint& paint = material.paint;
  paint.glow = glowOf(source);
  paint.opacity = static_cast<float>(std::clamp(factor.a, 0.0, 1.0));
  if (source.alphaMode == "MASK")
    paint.alphaCutoff = static_cast<float>(std::clamp(source.alphaCutoff, 0.0, 1.0));

  if (const GltfBaseTexture* texture = document_.baseTextureOf(primitive)) {
    const auto decode = [&] { return decodeImage(bytesOfImage(*texture)).image; };
    paint.texture = {images_.get(texture->imageName, decode, builder), texture->sampler};
    paint.lacksTexture = !paint.texture.image;
  }
  if (transmitsLight(source)) {
    if (!material.blended) builder.noteAbout("Materials that transmit light are treated as blended", label);
    material.blended = true;
    paint.opacity = kOpacityOfGlass;
  }
  return material;
}

}  // namespace frustum
