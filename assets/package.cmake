# What `cmake --install` and the .deb contain.

include(GNUInstallDirs)
set(doc_dir ${CMAKE_INSTALL_DATADIR}/doc/frustum-lab)

install(TARGETS frustum-lab)
install(FILES assets/frustum-lab.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES assets/frustum-lab.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(DIRECTORY assets/lectures DESTINATION ${CMAKE_INSTALL_DATADIR}/frustum-lab)
install(FILES README.md DESTINATION ${doc_dir})
install(DIRECTORY docs DESTINATION ${doc_dir} PATTERN *.sh EXCLUDE)
install(FILES assets/notices.txt DESTINATION ${doc_dir} RENAME copyright)

# The licences of all that is compiled in, as this system's packages of them state those.
foreach(package fonts-inter fonts-jetbrains-mono libimgui-dev libglm-dev libcli11-dev nlohmann-json3-dev
                libutfcpp-dev libstb-dev libfmt-dev python3-glad)
  if(EXISTS /usr/share/doc/${package}/copyright)
    file(REAL_PATH /usr/share/doc/${package}/copyright licence)
    install(FILES ${licence} DESTINATION ${doc_dir}/licences RENAME ${package}.txt)
  endif()
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME frustum-lab)
set(CPACK_PACKAGE_CONTACT "Frustum Lab maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "shows what the perspective projection matrix does")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Explore and derive the matrix, measure depth fighting in your own models,
and diagnose a pasted matrix.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded while running, so the linker's list does not have them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl-mesa0, libgl1-mesa-dri")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "zenity | kdialog")
include(CPack)
