include(GoogleTest)

function(test_program name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;LIBRARIES")
  list(TRANSFORM arg_FOLDERS APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${arg_FOLDERS})
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE test_support ${arg_LIBRARIES})
endfunction()

add_library(test_support OBJECT support/main.cpp support/random.cpp support/scratch.cpp)
target_link_libraries(test_support PUBLIC frustum_setup dep::testing)

# These link no OpenGL, which keeps the lower layers honest about not needing it.
test_program(core-tests FOLDERS math formats scene setup)
target_compile_definitions(core-tests PRIVATE
  FRUSTUM_CXX="${CMAKE_CXX_COMPILER}"
  FRUSTUM_GLM_INCLUDE="$<JOIN:$<TARGET_PROPERTY:dep::glm,INTERFACE_INCLUDE_DIRECTORIES>, -I>")
gtest_discover_tests(core-tests)

# Real OpenGL without a display: as it is, then imitating macOS, which has no clip control.
test_program(gl-tests FOLDERS render ui cli LIBRARIES frustum_cli dep::json)
gtest_discover_tests(gl-tests)
add_test(NAME AsOnMacOs COMMAND gl-tests)
set_tests_properties(AsOnMacOs PROPERTIES ENVIRONMENT
  "MESA_GL_VERSION_OVERRIDE=4.1FC;MESA_GLSL_VERSION_OVERRIDE=410;MESA_EXTENSION_OVERRIDE=-GL_ARB_clip_control")

# A real window on a private X server, worked by xdotool.
find_package(X11 REQUIRED)
test_program(window-tests FOLDERS window LIBRARIES frustum_ui X11::X11)
target_compile_definitions(window-tests PRIVATE FRUSTUM_PROGRAM="$<TARGET_FILE:frustum-lab>")
add_dependencies(window-tests frustum-lab)
find_program(XVFB_RUN xvfb-run)
if(XVFB_RUN)
  add_test(NAME RealWindow
    COMMAND ${XVFB_RUN} --auto-servernum "--server-args=-screen 0 1600x900x24 -noreset" $<TARGET_FILE:window-tests>)
else()
  message(WARNING "There is no xvfb-run, so the real window will not be tested.")
endif()
