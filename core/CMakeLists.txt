nearscan_add_layer(nearscan_core)
target_link_libraries(nearscan_core PUBLIC Qt6::Core PRIVATE Qt6::Sql Eigen3::Eigen)
nearscan_precompile(nearscan_core pch_core.h)
