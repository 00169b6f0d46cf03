#include <glm/gtc/matrix_transform.hpp>

#include "base/text.hpp"
#include "tests/support/pasting.hpp"

namespace frustum {
namespace {

/// Each builds OpenGL's matrix from the sliders' values.
void expectHealthy(code::Language language, const std::string& text) {
  expectPasteGives(text, glm::perspective(glm::radians(50.0), 4.0 / 3, 2.0, 12.0));
  const std::optional<RunCode> ran = inspectedText(text).pasted().code;
  ASSERT_TRUE(ran) << text;
  EXPECT_EQ(nameOf(ran->analysis->program->language), nameOf(language)) << text;
  EXPECT_TRUE(ran->analysis->verdict.fit.judged.all()) << text;
}

TEST(Languages, CWithLoopsMacrosAndOutParameters) {
  expectHealthy(code::Language::C, R"(#ifndef LENS_H
#define LENS_H
#include <math.h>
#define AT(r, c) ((c) * 4 + (r))
static void window(float fov, float ratio, float n, float *r, float *t) {
  *t = n * tanf(fov * PI / 360);
  *r = *t * ratio;
}
void lens(float out[16], float fov, float ratio, float n, float f) {
  float r, t;
  window(fov, ratio, n, &r, &t);
  for (int i = 0; i < 16; i++) out[i] = 0;
  out[AT(0, 0)] = n / r;  out[AT(1, 1)] = n / t;
  out[AT(2, 2)] = (n + f) / (n - f);
  out[AT(2, 3)] = 2 * n * f / (n - f);
  out[AT(3, 2)] = -1;
}
#endif)");
}

TEST(Languages, CWithAStructAndAChoiceOfBuilds) {
  expectHealthy(code::Language::C, R"(#define FROM_ZERO 0
void lens(Mat4 *out, float fov, float aspect, float n, float f) {
  *out = (Mat4){0};
  out->v1.y = 1 / tanf(fov / 2);
  out->v0.x = out->v1.y / aspect;
  out->v2.w = -1;
#if FROM_ZERO
  out->v2.z = f / (n - f);
#else
  out->v2.z = (n + f) / (n - f);
#endif
  out->v3.z = 2 * n * f / (n - f);
})");
}

TEST(Languages, CppWithAClassOfItsOwn) {
  expectHealthy(code::Language::Cpp, R"(template <typename T>
class Matrix44 {
 public:
  Matrix44() { for (int i = 0; i < 4; ++i) for (int j = 0; j < 4; ++j) e[i][j] = i == j ? 1 : 0; }
  T& operator()(int r, int c) { return e[r][c]; }
  static Matrix44<T> makeLens(T fovY, T aspect, T zn, T zf) {
    if (zn <= 0 || zf <= zn) throw std::invalid_argument("planes");
    Matrix44<T> m;
    const auto cot = [](T x) { return T(1) / std::tan(x); };
    m(1, 1) = cot(fovY * static_cast<T>(0.5));
    m(0, 0) = m(1, 1) / aspect;
    m(2, 2) = -(zf + zn) / (zf - zn), m(2, 3) = -T(2) * zf * zn / (zf - zn);
    m(3, 2) = -1;
    m(3, 3) = 0;
    std::cout << m << std::endl;
    return m;
  }
 private:
  T e[4][4];
};)");
  expectHealthy(code::Language::Cpp, R"(void Camera::update() {
  if (!m_dirty) return;
  const float s{1.f / std::tan(glm::radians(m_fov) * .5f)};
  m_projection = glm::mat4{0.f};
  m_projection[0] = glm::vec4(s * m_height / m_width, 0, 0, 0);
  m_projection[1].y = s;
  m_projection[2] = {0, 0, (m_far + m_near) / (m_near - m_far), -1};
  m_projection[3][2] = 2 * m_far * m_near / (m_near - m_far);
})");
}

TEST(Languages, JavaAndCSharp) {
  expectHealthy(code::Language::Java, R"(@Override
public final Mat4 lens(double fovy, double aspect, double zNear, double zFar) throws Exception {
  double[][] m = new double[4][4];
  m[1][1] = 1 / Math.tan(Math.toRadians(fovy) / 2);
  m[0][0] = m[1][1] / aspect;
  m[2][2] = (zNear + zFar) / (zNear - zFar);
  m[2][3] = 2 * zNear * zFar / (zNear - zFar);
  m[3][2] = -1;
  return new Mat4(m);
})");
  expectHealthy(
      code::Language::CSharp,
      R"(public static void Lens(float fov, float aspect, float near, float far, out Matrix4x4 result)
{
    var y = 1f / Mathf.Tan(fov * Mathf.Deg2Rad * 0.5f);
    result = Matrix4x4.zero;
    result.SetRow(0, new Vector4(y / aspect, 0, 0, 0));
    result[1, 1] = y;
    result.m22 = -(far + near) / (far - near);
    result.m23 = -2f * far * near / (far - near);
    result.m32 = -1f;
})");
}

TEST(Languages, JavaScriptAndTypeScript) {
  expectHealthy(code::Language::JavaScript, R"(var m4 = {
  lens: function(fieldOfViewInRadians, aspect, near, far, dst) {
    dst = dst || new Float32Array(16)
    var f = Math.tan(Math.PI * 0.5 - 0.5 * fieldOfViewInRadians), nf
    dst[0] = f / aspect
    dst[5] = f
    dst[11] = -1
    if (far != null && far !== Infinity) {
      nf = 1 / (near - far)
      dst[10] = (far + near) * nf
      dst[14] = 2 * far * near * nf
    } else {
      dst[10] = -1
      dst[14] = -2 * near
    }
    return dst
  },
};)");
  expectHealthy(code::Language::TypeScript,
                R"(export const lens = (fov: number, aspect: number, near: number, far: number): Mat4 => {
  const [a, b] = [(near + far) / (near - far), (2 * near * far) / (near - far)];
  const s: number = Math.tan(fov / 2) ** -1;
  return [s / aspect, 0, 0, 0, 0, s, 0, 0, 0, 0, a, -1, 0, 0, b, 0] as Mat4;
};)");
}

TEST(Languages, PythonAndMatlab) {
  expectHealthy(code::Language::Python, R"(class Camera:
    @property
    def projection(self) -> list:
        """Rows of the matrix."""
        assert self.near > 0, "near"
        n, f = self.near, self.far
        m = [[0.0] * 4 for _ in range(4)]
        m[1][1] = 1 / math.tan(math.radians(self.fov) / 2)
        m[0][0] = m[1][1] / (self.width / self.height)
        m[2][2], m[2][3] = (n + f) / (n - f), \
            2 * n * f / (n - f)
        m[-1][2] = -1 if not self.far is None else 0
        return m)");
  expectHealthy(code::Language::Matlab, R"(function P=lens(fov,aspect,n,f)
P = zeros(4);   % rows and columns count from 1
P(2,2) = cot(fov*pi/360);
P(1,1) = P(2,2)/aspect;
P(3,3) = (n+f)/(n-f); P(4,3) = 2*n*f*(n-f)^-1;
P(3,4) = -1;
P = P';
end)");
}

TEST(Languages, RustGoAndShaders) {
  expectHealthy(code::Language::Rust,
                R"(pub fn lens<T: Float>(fovy: f32, aspect: f32, near: f32, far: f32) -> [[f32; 4]; 4] {
    debug_assert!(near > 0.0, "near");
    let (sin, cos) = (0.5 * fovy).sin_cos();
    let mut m = [[0.0f32; 4]; 4];
    m[0][0] = cos / sin / aspect;
    m[1][1] = cos / sin;
    m[2][2] = if far.is_infinite() { -1.0 } else { (near + far) / (near - far) };
    m[2][3] = -1.;
    m[3][2] = 2.0 * near * far / (near - far);
    m
})");
  expectHealthy(code::Language::Go, R"(func Lens(fovy, aspect, near, far float32) [16]float32 {
	nmf, f := near-far, float32(1./math.Tan(float64(fovy)/2.0))
	return [16]float32{
		f / aspect, 0, 0, 0, 0, f, 0, 0,
		0, 0, (near + far) / nmf, -1, 0, 0, (2. * far * near) / nmf, 0,
	}
})");
  expectHealthy(code::Language::Glsl, R"(#version 330
uniform float fov, aspect, zNear, zFar;
void main() {
  mat4 p = mat4(0.);
  p[1][1] = 1. / tan(radians(fov) / 2.);
  p[0].x = p[1][1] / aspect;
  p[2] = vec4(0, 0, (zNear + zFar) / (zNear - zFar), -1);
  p[3][2] = 2. * zNear * zFar / (zNear - zFar);
  gl_Position = p * vec4(position, 1.);
})");
  expectHealthy(code::Language::Hlsl, R"(float4x4 Lens(float fov, float aspect, float n, float f) {
  float4x4 m = (float4x4)0;
  m._m11 = rcp(tan(fov / 2));
  m._m00 = m._m11 / aspect;
  m._m22 = (n + f) / (n - f);
  m._m23 = 2 * n * f / (n - f);
  m._m32 = -1;
  return m;
})");
}

TEST(Languages, ProseFencesAndWindowsLineEndsAroundTheCode) {
  const std::string text =
      "Here's my code, and I don't see why it fails:\n```cpp\nMat4 m;\nm.v[0] = 1 / (tan(fov / 2) * "
      "aspect);\n"
      "m.v[5] = 1 / tan(fov / 2);\n...\nm.v[10] = \u2212(far + near) / (far - near);\nm.v[11] = -1;\n"
      "m.v[14] = -2 * far * near / (far - near);\n```\nIs the fov wrong?";
  expectHealthy(code::Language::Cpp, text);
  expectHealthy(code::Language::Cpp, "\xEF\xBB\xBF" + replaced(text, "\n", "\r\n"));
}

TEST(Languages, EndlessOrEnormousCodeIsRefusedOrLeftUnchecked) {
  const std::string call = "p = glm::perspective(1.f, 1.5f, 1.f, 9.f);\n";
  EXPECT_THAT(inspectedText(call + "for (int i = 0; i >= 0; ++i) p[0][0] += 1;").inspection().findings,
              hasFinding("not-understood"));
  std::string nested = call;
  for (int i = 0; i < 5; ++i) nested += fmt::format("for (int i{0} = 0; i{0} < 60; ++i{0}) ", i);
  EXPECT_THAT([&] { inspectedText(nested + "p[0][0] += 1;"); }, refusesWith("runs much too long"));
  for (const std::string& deep :
       {std::string(5000, '(') + "1" + std::string(5000, ')'), std::string(9000, '-') + "1",
        "1" + replaced(std::string(9000, '+'), "+", "+1")})
    EXPECT_THAT(inspectedText(fmt::format("{}p[0][0] = {};", call, deep)).inspection().findings,
                hasFinding("not-understood"));
}

}  // namespace
}  // namespace frustum
