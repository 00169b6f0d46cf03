#include "tests/window/screen.hpp"

#include <X11/Xlib.h>
#include <X11/Xutil.h>

#include <memory>

namespace frustum {

Image screenPixels(int left, int top, PixelSize size) {
  const std::unique_ptr<Display, int (*)(Display*)> display(XOpenDisplay(nullptr), XCloseDisplay);
  XImage* shot =
      XGetImage(display.get(), XDefaultRootWindow(display.get()), left, top,
                static_cast<unsigned>(size.width), static_cast<unsigned>(size.height), XAllPlanes(), ZPixmap);
  Image image(size);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x)
      image.at(x, y) = hex(static_cast<std::uint32_t>(XGetPixel(shot, x, y)));
  }
  XDestroyImage(shot);
  return image;
}

}  // namespace frustum
