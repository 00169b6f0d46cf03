# Links the program for the browser, and packs it into one page.

add_executable(frustum-lab ${CMAKE_CURRENT_LIST_DIR}/bindings.cpp)
target_link_libraries(frustum-lab PRIVATE frustum_host)
# A browser compiles a function when it is first called, and again when it runs hot. Small ones make both quick.
target_compile_options(imgui_code PRIVATE -fno-inline-functions)
target_link_options(frustum-lab PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=19)
target_link_options(frustum-lab PRIVATE -O2 --bind --no-entry "SHELL:--pre-js ${CMAKE_CURRENT_LIST_DIR}/webgl.js"
  -sMODULARIZE -sEXPORT_NAME=startProgram -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sFORCE_FILESYSTEM -sEXPORTED_RUNTIME_METHODS=FS,GL
  -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=32MB -sTOTAL_STACK=8MB)
set_property(TARGET frustum-lab PROPERTY LINK_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/webgl.js)

file(GLOB page_sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/*)
add_custom_command(
  OUTPUT ${PROJECT_BINARY_DIR}/frustum-lab.html
  COMMAND python3 ${CMAKE_CURRENT_LIST_DIR}/pack.py ${PROJECT_BINARY_DIR} ${FRUSTUM_LICENCES}
  DEPENDS frustum-lab ${page_sources} ${PROJECT_SOURCE_DIR}/assets/notices.txt
  COMMENT "Linking the page"
  VERBATIM)
add_custom_target(page ALL DEPENDS ${PROJECT_BINARY_DIR}/frustum-lab.html)
