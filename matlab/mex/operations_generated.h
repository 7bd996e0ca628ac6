/* Code generated from include/braidlab.h by `go generate ./capi`. DO NOT EDIT. */

static bl_status run_context_set(bl_context *ctx, value *v) { return bl_context_set(ctx, (bl_option)v[0].integer, v[1].real); }
static bl_status run_context_get(bl_context *ctx, value *v) { return bl_context_get(ctx, (bl_option)v[0].integer, (void *)&v[1].result); }
static bl_status run_context_reserve(bl_context *ctx, value *v) { return bl_context_reserve(ctx, v[0].real, v[1].pointer); }
static bl_status run_array_shape(bl_context *ctx, value *v) { return bl_array_shape(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result, (void *)&v[3].result, (void *)&v[4].result); }
static bl_status run_array_convert(bl_context *ctx, value *v) { return bl_array_convert(ctx, v[0].pointer, (bl_type)v[1].integer, (void *)&v[2].result); }
static bl_status run_array_parse(bl_context *ctx, value *v) { return bl_array_parse(ctx, v[0].pointer, (int64_t)v[1].integer, (int64_t)v[2].integer, (int64_t)v[3].integer, (void *)&v[4].result); }
static bl_status run_array_format(bl_context *ctx, value *v) { return bl_array_format(ctx, v[0].pointer, (int64_t)v[1].integer, (void *)&v[2].result); }
static bl_status run_array_combine(bl_context *ctx, value *v) { return bl_array_combine(ctx, (bl_operator)v[0].integer, v[1].pointer, v[2].pointer, (void *)&v[3].result); }
static bl_status run_array_charpoly(bl_context *ctx, value *v) { return bl_array_charpoly(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_braid_new(bl_context *ctx, value *v) { return bl_braid_new(ctx, v[0].pointer, v[0].integer, (int64_t)v[1].integer, (void *)&v[2].result); }
static bl_status run_braid_named(bl_context *ctx, value *v) { return bl_braid_named(ctx, v[0].pointer, v[1].pointer, v[1].integer, (void *)&v[2].result); }
static bl_status run_braid_random(bl_context *ctx, value *v) { return bl_braid_random(ctx, (int64_t)v[0].integer, (bl_distribution)v[1].integer, v[2].pointer, v[2].integer, (void *)&v[3].result); }
static bl_status run_draws(bl_context *ctx, value *v) { return bl_draws(ctx, (int64_t)v[0].integer, v[1].pointer, v[1].integer); }
static bl_status run_braid_shape(bl_context *ctx, value *v) { return bl_braid_shape(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result); }
static bl_status run_braid_product(bl_context *ctx, value *v) { return bl_braid_product(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result); }
static bl_status run_braid_power(bl_context *ctx, value *v) { return bl_braid_power(ctx, v[0].pointer, (int64_t)v[1].integer, (void *)&v[2].result); }
static bl_status run_braid_tensor(bl_context *ctx, value *v) { return bl_braid_tensor(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result); }
static bl_status run_braid_subbraid(bl_context *ctx, value *v) { return bl_braid_subbraid(ctx, v[0].pointer, v[1].pointer, v[1].integer, (void *)&v[2].result, (void *)&v[3].result); }
static bl_status run_braid_perm(bl_context *ctx, value *v) { return bl_braid_perm(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_braid_is_pure(bl_context *ctx, value *v) { return bl_braid_is_pure(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_braid_writhe(bl_context *ctx, value *v) { return bl_braid_writhe(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_braid_gencount(bl_context *ctx, value *v) { return bl_braid_gencount(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_braid_winding(bl_context *ctx, value *v) { return bl_braid_winding(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_braid_equal(bl_context *ctx, value *v) { return bl_braid_equal(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result); }
static bl_status run_braid_is_trivial(bl_context *ctx, value *v) { return bl_braid_is_trivial(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_braid_hash(bl_context *ctx, value *v) { return bl_braid_hash(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_braid_compare(bl_context *ctx, value *v) { return bl_braid_compare(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result); }
static bl_status run_braid_compact(bl_context *ctx, value *v) { return bl_braid_compact(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_braid_normal_form(bl_context *ctx, value *v) { return bl_braid_normal_form(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result); }
static bl_status run_braid_is_conjugate(bl_context *ctx, value *v) { return bl_braid_is_conjugate(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result); }
static bl_status run_braid_conjugator(bl_context *ctx, value *v) { return bl_braid_conjugator(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result, (void *)&v[3].result); }
static bl_status run_laurent_combine(bl_context *ctx, value *v) { return bl_laurent_combine(ctx, (bl_operator)v[0].integer, v[1].pointer, v[2].pointer, (void *)&v[3].result); }
static bl_status run_laurent_at(bl_context *ctx, value *v) { return bl_laurent_at(ctx, v[0].pointer, v[1].real, v[2].real, v[3].real, v[4].real, (void *)&v[5].result); }
static bl_status run_braid_matrix_at(bl_context *ctx, value *v) { return bl_braid_matrix_at(ctx, v[0].pointer, (bl_representation)v[1].integer, v[2].real, v[3].real, v[4].real, v[5].real, (void *)&v[6].result); }
static bl_status run_braid_matrix(bl_context *ctx, value *v) { return bl_braid_matrix(ctx, v[0].pointer, (bl_representation)v[1].integer, (void *)&v[2].result, (void *)&v[3].result); }
static bl_status run_braid_alexander(bl_context *ctx, value *v) { return bl_braid_alexander(ctx, v[0].pointer, (int)v[1].integer, (void *)&v[2].result); }
static bl_status run_braid_alexander_at(bl_context *ctx, value *v) { return bl_braid_alexander_at(ctx, v[0].pointer, v[1].real, v[2].real, (void *)&v[3].result); }
static bl_status run_psi_polynomial(bl_context *ctx, value *v) { return bl_psi_polynomial(ctx, (int64_t)v[0].integer, (void *)&v[1].result); }
static bl_status run_psi_roots(bl_context *ctx, value *v) { return bl_psi_roots(ctx, (int64_t)v[0].integer, (void *)&v[1].result); }
static bl_status run_braid_from_paths(bl_context *ctx, value *v) { return bl_braid_from_paths(ctx, v[0].pointer, v[1].real, (int)v[2].integer, (void *)&v[3].result); }
static bl_status run_databraid_from_paths(bl_context *ctx, value *v) { return bl_databraid_from_paths(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].real, (int)v[3].integer, (void *)&v[4].result); }
static bl_status run_paths_tolerance(bl_context *ctx, value *v) { return bl_paths_tolerance(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_paths_closure(bl_context *ctx, value *v) { return bl_paths_closure(ctx, v[0].pointer, (bl_closure)v[1].integer, (void *)&v[2].result); }
static bl_status run_paths_closure_to(bl_context *ctx, value *v) { return bl_paths_closure_to(ctx, v[0].pointer, v[1].pointer, v[1].integer, (void *)&v[2].result); }
static bl_status run_assign(bl_context *ctx, value *v) { return bl_assign(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_walk_starts(bl_context *ctx, value *v) { return bl_walk_starts(ctx, v[0].pointer, v[0].integer, (bl_domain)v[1].integer, (void *)&v[2].result); }
static bl_status run_random_walk(bl_context *ctx, value *v) { return bl_random_walk(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].real, (bl_domain)v[3].integer, (void *)&v[4].result); }
static bl_status run_taffy(bl_context *ctx, value *v) { return bl_taffy(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_annbraid_expand(bl_context *ctx, value *v) { return bl_annbraid_expand(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_annbraid_compact(bl_context *ctx, value *v) { return bl_annbraid_compact(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_annbraid_from_paths(bl_context *ctx, value *v) { return bl_annbraid_from_paths(ctx, v[0].pointer, v[1].real, v[2].real, (void *)&v[3].result); }
static bl_status run_databraid_new(bl_context *ctx, value *v) { return bl_databraid_new(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, (int)v[3].integer, (void *)&v[4].result); }
static bl_status run_databraid_braid(bl_context *ctx, value *v) { return bl_databraid_braid(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_databraid_times(bl_context *ctx, value *v) { return bl_databraid_times(ctx, v[0].pointer, v[1].pointer, v[1].integer); }
static bl_status run_databraid_pairs(bl_context *ctx, value *v) { return bl_databraid_pairs(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_databraid_equal(bl_context *ctx, value *v) { return bl_databraid_equal(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result); }
static bl_status run_databraid_product(bl_context *ctx, value *v) { return bl_databraid_product(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result); }
static bl_status run_databraid_tensor(bl_context *ctx, value *v) { return bl_databraid_tensor(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result); }
static bl_status run_databraid_subbraid(bl_context *ctx, value *v) { return bl_databraid_subbraid(ctx, v[0].pointer, v[1].pointer, v[1].integer, (void *)&v[2].result, (void *)&v[3].result); }
static bl_status run_databraid_trunc(bl_context *ctx, value *v) { return bl_databraid_trunc(ctx, v[0].pointer, v[1].real, v[2].real, (void *)&v[3].result); }
static bl_status run_databraid_compact(bl_context *ctx, value *v) { return bl_databraid_compact(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_loop_new(bl_context *ctx, value *v) { return bl_loop_new(ctx, v[0].pointer, (int64_t)v[1].integer, (void *)&v[2].result); }
static bl_status run_loop_canonical(bl_context *ctx, value *v) { return bl_loop_canonical(ctx, (int64_t)v[0].integer, (int64_t)v[1].integer, (void *)&v[2].result); }
static bl_status run_loop_enumerate(bl_context *ctx, value *v) { return bl_loop_enumerate(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, (int64_t)v[2].integer, (void *)&v[3].result); }
static bl_status run_loop_coords(bl_context *ctx, value *v) { return bl_loop_coords(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result); }
static bl_status run_loop_intersections(bl_context *ctx, value *v) { return bl_loop_intersections(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_loop_length(bl_context *ctx, value *v) { return bl_loop_length(ctx, v[0].pointer, (bl_length)v[1].integer, (void *)&v[2].result); }
static bl_status run_loop_nested(bl_context *ctx, value *v) { return bl_loop_nested(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_loop_components(bl_context *ctx, value *v) { return bl_loop_components(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_loop_graph(bl_context *ctx, value *v) { return bl_loop_graph(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_braid_act(bl_context *ctx, value *v) { return bl_braid_act(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result); }
static bl_status run_braid_act_on_columns(bl_context *ctx, value *v) { return bl_braid_act_on_columns(ctx, v[0].pointer, v[1].pointer, v[1].integer, (int64_t)v[2].integer, (int64_t)v[3].integer, v[4].pointer, v[4].integer); }
static bl_status run_braid_linear_action(bl_context *ctx, value *v) { return bl_braid_linear_action(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result); }
static bl_status run_braid_loopcoords(bl_context *ctx, value *v) { return bl_braid_loopcoords(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_braid_complexity(bl_context *ctx, value *v) { return bl_braid_complexity(ctx, v[0].pointer, (bl_length)v[1].integer, v[2].real, (void *)&v[3].result); }
static bl_status run_databraid_ftbe(bl_context *ctx, value *v) { return bl_databraid_ftbe(ctx, v[0].pointer, (bl_length)v[1].integer, v[2].real, v[3].real, (void *)&v[4].result); }
static bl_status run_braid_entropy(bl_context *ctx, value *v) { return bl_braid_entropy(ctx, v[0].pointer, v[1].real, (int64_t)v[2].integer, (int64_t)v[3].integer, (bl_length)v[4].integer, (int)v[5].integer, (void *)&v[6].result, (void *)&v[7].result); }
static bl_status run_braid_pass_growth(bl_context *ctx, value *v) { return bl_braid_pass_growth(ctx, v[0].pointer, (int64_t)v[1].integer, (bl_length)v[2].integer, (void *)&v[3].result, (void *)&v[4].result); }
static bl_status run_braid_cycle(bl_context *ctx, value *v) { return bl_braid_cycle(ctx, v[0].pointer, v[1].pointer, (int64_t)v[2].integer, (int64_t)v[3].integer, (void *)&v[4].result, (void *)&v[5].result, (void *)&v[6].result); }
static bl_status run_braid_train(bl_context *ctx, value *v) { return bl_braid_train(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result, (void *)&v[3].result, (void *)&v[4].result, (void *)&v[5].result); }
static bl_status run_braid_classify(bl_context *ctx, value *v) { return bl_braid_classify(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result, (void *)&v[3].result, (void *)&v[4].result, (void *)&v[5].result, (void *)&v[6].result, (void *)&v[7].result); }
static bl_status run_braid_minpoly(bl_context *ctx, value *v) { return bl_braid_minpoly(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_loop_intersection(bl_context *ctx, value *v) { return bl_loop_intersection(ctx, v[0].pointer, v[1].pointer, (void *)&v[2].result); }
static bl_status run_loop_split(bl_context *ctx, value *v) { return bl_loop_split(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result); }
static bl_status run_loop_inside(bl_context *ctx, value *v) { return bl_loop_inside(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_loop_relax(bl_context *ctx, value *v) { return bl_loop_relax(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result); }
static bl_status run_loop_twist(bl_context *ctx, value *v) { return bl_loop_twist(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_databraid_coherent(bl_context *ctx, value *v) { return bl_databraid_coherent(ctx, v[0].pointer, v[1].real, (void *)&v[2].result, (void *)&v[3].result, (void *)&v[4].result, (void *)&v[5].result); }
static bl_status run_tracks_align(bl_context *ctx, value *v) { return bl_tracks_align(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, v[3].pointer, v[3].integer, v[4].real, v[5].real, v[6].real, (void *)&v[7].result, (void *)&v[8].result, (void *)&v[9].result); }
static bl_status run_tracks_largest_moves(bl_context *ctx, value *v) { return bl_tracks_largest_moves(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, v[3].pointer, v[3].integer, (void *)&v[4].result, (void *)&v[5].result); }
static bl_status run_databraid_series(bl_context *ctx, value *v) { return bl_databraid_series(ctx, v[0].pointer, (bl_length)v[1].integer, v[2].pointer, v[2].integer, v[3].real, v[4].real, (void *)&v[5].result, (void *)&v[6].result); }
static bl_status run_paths_advect(bl_context *ctx, value *v) { return bl_paths_advect(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].pointer, v[3].real, (bl_method)v[4].integer, (void *)&v[5].result); }
static bl_status run_paths_ftbe(bl_context *ctx, value *v) { return bl_paths_ftbe(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].real, (bl_length)v[3].integer, v[4].real, (bl_method)v[5].integer, (void *)&v[6].result); }
static bl_status run_paths_estimate_crossings(bl_context *ctx, value *v) { return bl_paths_estimate_crossings(ctx, v[0].pointer, v[1].real, (void *)&v[2].result, (void *)&v[3].result); }
static bl_status run_paths_stretching(bl_context *ctx, value *v) { return bl_paths_stretching(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].real, v[3].real, v[4].pointer, v[4].integer, (void *)&v[5].result, (void *)&v[6].result, (void *)&v[7].result); }
static bl_status run_paths_strands(bl_context *ctx, value *v) { return bl_paths_strands(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].real, v[3].real, v[4].pointer, v[4].integer, v[5].pointer, v[5].integer, (void *)&v[6].result, (void *)&v[7].result); }
static bl_status run_stretch_stream_new(bl_context *ctx, value *v) { return bl_stretch_stream_new(ctx, (int64_t)v[0].integer, v[1].real, v[2].real, (void *)&v[3].result); }
static bl_status run_stretch_stream_push(bl_context *ctx, value *v) { return bl_stretch_stream_push(ctx, v[0].pointer, v[1].pointer, v[2].pointer, v[2].integer); }
static bl_status run_stretch_stream_read(bl_context *ctx, value *v) { return bl_stretch_stream_read(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result, (void *)&v[3].result, (void *)&v[4].result); }
static bl_status run_tracks_rates(bl_context *ctx, value *v) { return bl_tracks_rates(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, v[3].pointer, v[3].integer, v[4].real, v[5].real, v[6].real, v[7].real, (void *)&v[8].result, (void *)&v[9].result); }
static bl_status run_paths_rates(bl_context *ctx, value *v) { return bl_paths_rates(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].real, v[3].real, v[4].real, v[5].real, (void *)&v[6].result, (void *)&v[7].result); }
static bl_status run_windows_slide(bl_context *ctx, value *v) { return bl_windows_slide(ctx, v[0].pointer, v[0].integer, v[1].real, v[2].real, (void *)&v[3].result, (void *)&v[4].result, (void *)&v[5].result, (void *)&v[6].result, (void *)&v[7].result); }
static bl_status run_windows_rate(bl_context *ctx, value *v) { return bl_windows_rate(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].real, v[3].real, v[4].real, v[5].real, v[6].real, (void *)&v[7].result); }
static bl_status run_windows_mean(bl_context *ctx, value *v) { return bl_windows_mean(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].real, v[3].real, (void *)&v[4].result, (void *)&v[5].result); }
static bl_status run_windows_check(bl_context *ctx, value *v) { return bl_windows_check(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer); }
static bl_status run_windows_used(bl_context *ctx, value *v) { return bl_windows_used(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, v[3].real, v[4].real, v[5].real, v[6].real, (void *)&v[7].result); }
static bl_status run_recording_from_rows(bl_context *ctx, value *v) { return bl_recording_from_rows(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, v[3].pointer, v[3].integer, v[4].pointer, (void *)&v[5].result); }
static bl_status run_recording_from_paths(bl_context *ctx, value *v) { return bl_recording_from_paths(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].pointer, (void *)&v[3].result); }
static bl_status run_recording_mend(bl_context *ctx, value *v) { return bl_recording_mend(ctx, v[0].pointer, v[1].pointer, v[1].integer, (void *)&v[2].result); }
static bl_status run_recording_get(bl_context *ctx, value *v) { return bl_recording_get(ctx, v[0].pointer, (bl_recording_option)v[1].integer, (void *)&v[2].result); }
static bl_status run_recording_log(bl_context *ctx, value *v) { return bl_recording_log(ctx, v[0].pointer); }
static bl_status run_recording_align(bl_context *ctx, value *v) { return bl_recording_align(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result); }
static bl_status run_recording_settle(bl_context *ctx, value *v) { return bl_recording_settle(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_recording_shape(bl_context *ctx, value *v) { return bl_recording_shape(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result); }
static bl_status run_recording_times(bl_context *ctx, value *v) { return bl_recording_times(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_recording_tracks(bl_context *ctx, value *v) { return bl_recording_tracks(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result); }
static bl_status run_recording_positions(bl_context *ctx, value *v) { return bl_recording_positions(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_recording_braid(bl_context *ctx, value *v) { return bl_recording_braid(ctx, v[0].pointer, v[1].real, (int)v[2].integer, (void *)&v[3].result); }
static bl_status run_recording_databraid(bl_context *ctx, value *v) { return bl_recording_databraid(ctx, v[0].pointer, v[1].real, (int)v[2].integer, (void *)&v[3].result); }
static bl_status run_recording_annbraid(bl_context *ctx, value *v) { return bl_recording_annbraid(ctx, v[0].pointer, v[1].real, v[2].real, (void *)&v[3].result); }
static bl_status run_recording_advect(bl_context *ctx, value *v) { return bl_recording_advect(ctx, v[0].pointer, v[1].pointer, v[2].real, (bl_method)v[3].integer, (void *)&v[4].result); }
static bl_status run_recording_ftbe(bl_context *ctx, value *v) { return bl_recording_ftbe(ctx, v[0].pointer, v[1].real, (bl_length)v[2].integer, v[3].real, (bl_method)v[4].integer, (void *)&v[5].result); }
static bl_status run_recording_analyze(bl_context *ctx, value *v) { return bl_recording_analyze(ctx, v[0].pointer, v[1].real, (void *)&v[2].result, (void *)&v[3].result, (void *)&v[4].result, (void *)&v[5].result); }
static bl_status run_recording_stretching(bl_context *ctx, value *v) { return bl_recording_stretching(ctx, v[0].pointer, v[1].pointer, v[1].integer, (void *)&v[2].result, (void *)&v[3].result, (void *)&v[4].result); }
static bl_status run_recording_strands(bl_context *ctx, value *v) { return bl_recording_strands(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, (void *)&v[3].result, (void *)&v[4].result); }
static bl_status run_recording_rates(bl_context *ctx, value *v) { return bl_recording_rates(ctx, v[0].pointer, v[1].real, v[2].real, (void *)&v[3].result, (void *)&v[4].result); }
static bl_status run_recording_window_rate(bl_context *ctx, value *v) { return bl_recording_window_rate(ctx, v[0].pointer, v[1].real, v[2].real, v[3].real, (void *)&v[4].result); }
static bl_status run_recording_stretch_map(bl_context *ctx, value *v) { return bl_recording_stretch_map(ctx, v[0].pointer, (int)v[1].integer, (void *)&v[2].result, (void *)&v[3].result, (void *)&v[4].result, (void *)&v[5].result, (void *)&v[6].result); }
static bl_status run_recording_coherent(bl_context *ctx, value *v) { return bl_recording_coherent(ctx, v[0].pointer, (bl_grouping)v[1].integer, v[2].real, (void *)&v[3].result, (void *)&v[4].result, (void *)&v[5].result, (void *)&v[6].result, (void *)&v[7].result, (void *)&v[8].result); }
static bl_status run_databraid_groups(bl_context *ctx, value *v) { return bl_databraid_groups(ctx, v[0].pointer, v[1].real, (void *)&v[2].result, (void *)&v[3].result, (void *)&v[4].result, (void *)&v[5].result, (void *)&v[6].result, (void *)&v[7].result); }
static bl_status run_recording_mixing(bl_context *ctx, value *v) { return bl_recording_mixing(ctx, v[0].pointer, v[1].real, (int64_t)v[2].integer, (int64_t)v[3].integer, (int64_t)v[4].integer, (void *)&v[5].result, (void *)&v[6].result, (void *)&v[7].result, (void *)&v[8].result); }
static bl_status run_mixing_plan(bl_context *ctx, value *v) { return bl_mixing_plan(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].real, (int64_t)v[3].integer, (int64_t)v[4].integer, (int64_t)v[5].integer, (void *)&v[6].result, (void *)&v[7].result, (void *)&v[8].result, (void *)&v[9].result); }
static bl_status run_mixing_run(bl_context *ctx, value *v) { return bl_mixing_run(ctx, v[0].pointer, v[1].pointer, v[1].integer, (int64_t)v[2].integer, (int64_t)v[3].integer, v[4].pointer, v[4].integer, (void *)&v[5].result); }
static bl_status run_mixing_combine(bl_context *ctx, value *v) { return bl_mixing_combine(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, (void *)&v[3].result, (void *)&v[4].result, (void *)&v[5].result, (void *)&v[6].result, (void *)&v[7].result); }
static bl_status run_link_components(bl_context *ctx, value *v) { return bl_link_components(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_link_linking(bl_context *ctx, value *v) { return bl_link_linking(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_link_jones(bl_context *ctx, value *v) { return bl_link_jones(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_link_homfly(bl_context *ctx, value *v) { return bl_link_homfly(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_link_seifert(bl_context *ctx, value *v) { return bl_link_seifert(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_link_signature(bl_context *ctx, value *v) { return bl_link_signature(ctx, v[0].pointer, (void *)&v[1].result, (void *)&v[2].result); }
static bl_status run_link_code(bl_context *ctx, value *v) { return bl_link_code(ctx, v[0].pointer, (int)v[1].integer, (void *)&v[2].result); }
static bl_status run_braid_from_code(bl_context *ctx, value *v) { return bl_braid_from_code(ctx, v[0].pointer, v[0].integer, (void *)&v[1].result); }
static bl_status run_scenes_batch(bl_context *ctx, value *v) { return bl_scenes_batch(ctx, v[0].pointer, (int64_t)v[1].integer, (int64_t)v[2].integer, v[3].real, (int)v[4].integer, (void *)&v[5].result, (void *)&v[6].result, (void *)&v[7].result); }
static bl_status run_batch_classes(bl_context *ctx, value *v) { return bl_batch_classes(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, (void *)&v[3].result); }
static bl_status run_batch_writhe(bl_context *ctx, value *v) { return bl_batch_writhe(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, (void *)&v[3].result); }
static bl_status run_batch_perm(bl_context *ctx, value *v) { return bl_batch_perm(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, (int64_t)v[3].integer, (void *)&v[4].result); }
static bl_status run_batch_complexity(bl_context *ctx, value *v) { return bl_batch_complexity(ctx, v[0].pointer, v[0].integer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, (bl_length)v[3].integer, v[4].real, (void *)&v[5].result); }
static bl_status run_scenes_winding(bl_context *ctx, value *v) { return bl_scenes_winding(ctx, v[0].pointer, (int64_t)v[1].integer, (int64_t)v[2].integer, (int)v[3].integer, (void *)&v[4].result); }
static bl_status run_braid_paths(bl_context *ctx, value *v) { return bl_braid_paths(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].pointer, v[2].integer, (int64_t)v[3].integer, (void *)&v[4].result); }
static bl_status run_paths_match(bl_context *ctx, value *v) { return bl_paths_match(ctx, v[0].pointer, (void *)&v[1].result); }
static bl_status run_crossings_from_paths(bl_context *ctx, value *v) { return bl_crossings_from_paths(ctx, v[0].pointer, v[1].pointer, v[1].integer, v[2].real, (int)v[3].integer, (void *)&v[4].result); }
static bl_status run_braid_diagram(bl_context *ctx, value *v) { return bl_braid_diagram(ctx, v[0].pointer, (bl_direction)v[1].integer, (int)v[2].integer, (int)v[3].integer, (void *)&v[4].result); }
static bl_status run_loop_diagram(bl_context *ctx, value *v) { return bl_loop_diagram(ctx, v[0].pointer, v[1].pointer, v[1].integer, (void *)&v[2].result, (void *)&v[3].result, (void *)&v[4].result); }
static bl_status run_loop_taut(bl_context *ctx, value *v) { return bl_loop_taut(ctx, v[0].pointer, v[1].pointer, v[1].integer, (void *)&v[2].result); }

static const operation operations[] = {
    {"annbraid_compact", run_annbraid_compact, {AS_BRAID, RESULT | AS_BRAID}},
    {"annbraid_expand", run_annbraid_expand, {AS_BRAID, RESULT | AS_BRAID}},
    {"annbraid_from_paths", run_annbraid_from_paths, {AS_PATHS, AS_FLOAT64, AS_FLOAT64, RESULT | AS_BRAID}},
    {"array_charpoly", run_array_charpoly, {AS_ARRAY, RESULT | AS_ARRAY}},
    {"array_combine", run_array_combine, {AS_ENUM, AS_ARRAY, AS_ARRAY, RESULT | AS_ARRAY}},
    {"array_convert", run_array_convert, {AS_ARRAY, AS_ENUM, RESULT | AS_ARRAY}},
    {"array_format", run_array_format, {AS_ARRAY, AS_INT64, RESULT | AS_ARRAY}},
    {"array_parse", run_array_parse, {AS_TEXT, AS_INT64, AS_INT64, AS_INT64, RESULT | AS_ARRAY}},
    {"array_shape", run_array_shape, {AS_ARRAY, RESULT | AS_ENUM, RESULT | AS_INT64, RESULT | AS_INT64, RESULT | AS_BOOL}},
    {"assign", run_assign, {AS_ARRAY, RESULT | AS_ARRAY}},
    {"batch_classes", run_batch_classes, {BUFFER_AS_INT32, BUFFER_AS_INT64, BUFFER_AS_INT32, RESULT | AS_ARRAY}},
    {"batch_complexity", run_batch_complexity, {BUFFER_AS_INT32, BUFFER_AS_INT64, BUFFER_AS_INT32, AS_ENUM, AS_FLOAT64, RESULT | AS_ARRAY}},
    {"batch_perm", run_batch_perm, {BUFFER_AS_INT32, BUFFER_AS_INT64, BUFFER_AS_INT32, AS_INT64, RESULT | AS_ARRAY}},
    {"batch_writhe", run_batch_writhe, {BUFFER_AS_INT32, BUFFER_AS_INT64, BUFFER_AS_INT32, RESULT | AS_ARRAY}},
    {"braid_act", run_braid_act, {AS_BRAID, AS_LOOP, RESULT | AS_LOOP}},
    {"braid_act_on_columns", run_braid_act_on_columns, {AS_BRAID, BUFFER_AS_FLOAT64, AS_INT64, AS_INT64, ROOM_AS_FLOAT64}},
    {"braid_alexander", run_braid_alexander, {AS_BRAID, AS_BOOL, RESULT | AS_ARRAY}},
    {"braid_alexander_at", run_braid_alexander_at, {AS_BRAID, AS_FLOAT64, AS_FLOAT64, RESULT | AS_ARRAY}},
    {"braid_classify", run_braid_classify, {AS_BRAID, RESULT | AS_ENUM, RESULT | AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"braid_compact", run_braid_compact, {AS_BRAID, RESULT | AS_BRAID}},
    {"braid_compare", run_braid_compare, {AS_BRAID, AS_BRAID, RESULT | AS_INT64}},
    {"braid_complexity", run_braid_complexity, {AS_BRAID, AS_ENUM, AS_FLOAT64, RESULT | AS_FLOAT64}},
    {"braid_conjugator", run_braid_conjugator, {AS_BRAID, AS_BRAID, RESULT | AS_BOOL, RESULT | AS_BRAID}},
    {"braid_cycle", run_braid_cycle, {AS_BRAID, AS_LOOP, AS_INT64, AS_INT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_INT64}},
    {"braid_diagram", run_braid_diagram, {AS_BRAID, AS_ENUM, AS_BOOL, AS_BOOL, RESULT | AS_ARRAY}},
    {"braid_entropy", run_braid_entropy, {AS_BRAID, AS_FLOAT64, AS_INT64, AS_INT64, AS_ENUM, AS_BOOL, RESULT | AS_FLOAT64, RESULT | AS_ARRAY}},
    {"braid_equal", run_braid_equal, {AS_BRAID, AS_BRAID, RESULT | AS_BOOL}},
    {"braid_from_code", run_braid_from_code, {BUFFER_AS_INT64, RESULT | AS_BRAID}},
    {"braid_from_paths", run_braid_from_paths, {AS_PATHS, AS_FLOAT64, AS_BOOL, RESULT | AS_BRAID}},
    {"braid_gencount", run_braid_gencount, {AS_BRAID, RESULT | AS_ARRAY}},
    {"braid_hash", run_braid_hash, {AS_BRAID, RESULT | AS_INT64}},
    {"braid_is_conjugate", run_braid_is_conjugate, {AS_BRAID, AS_BRAID, RESULT | AS_BOOL}},
    {"braid_is_pure", run_braid_is_pure, {AS_BRAID, RESULT | AS_BOOL}},
    {"braid_is_trivial", run_braid_is_trivial, {AS_BRAID, RESULT | AS_BOOL}},
    {"braid_linear_action", run_braid_linear_action, {AS_BRAID, AS_LOOP, RESULT | AS_ARRAY}},
    {"braid_loopcoords", run_braid_loopcoords, {AS_BRAID, RESULT | AS_LOOP}},
    {"braid_matrix", run_braid_matrix, {AS_BRAID, AS_ENUM, RESULT | AS_ARRAY, RESULT | AS_INT64}},
    {"braid_matrix_at", run_braid_matrix_at, {AS_BRAID, AS_ENUM, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_ARRAY}},
    {"braid_minpoly", run_braid_minpoly, {AS_BRAID, RESULT | AS_ARRAY}},
    {"braid_named", run_braid_named, {AS_TEXT, BUFFER_AS_INT64, RESULT | AS_BRAID}},
    {"braid_new", run_braid_new, {BUFFER_AS_INT32, AS_INT64, RESULT | AS_BRAID}},
    {"braid_normal_form", run_braid_normal_form, {AS_BRAID, RESULT | AS_INT64, RESULT | AS_ARRAY}},
    {"braid_pass_growth", run_braid_pass_growth, {AS_BRAID, AS_INT64, AS_ENUM, RESULT | AS_FLOAT64, RESULT | AS_ARRAY}},
    {"braid_paths", run_braid_paths, {AS_BRAID, BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, AS_INT64, RESULT | AS_ARRAY}},
    {"braid_perm", run_braid_perm, {AS_BRAID, RESULT | AS_ARRAY}},
    {"braid_power", run_braid_power, {AS_BRAID, AS_INT64, RESULT | AS_BRAID}},
    {"braid_product", run_braid_product, {AS_BRAID, AS_BRAID, RESULT | AS_BRAID}},
    {"braid_random", run_braid_random, {AS_INT64, AS_ENUM, BUFFER_AS_FLOAT64, RESULT | AS_BRAID}},
    {"braid_shape", run_braid_shape, {AS_BRAID, RESULT | AS_INT64, RESULT | AS_INT64}},
    {"braid_subbraid", run_braid_subbraid, {AS_BRAID, BUFFER_AS_INT64, RESULT | AS_BRAID, RESULT | AS_ARRAY}},
    {"braid_tensor", run_braid_tensor, {AS_BRAID, AS_BRAID, RESULT | AS_BRAID}},
    {"braid_train", run_braid_train, {AS_BRAID, RESULT | AS_ENUM, RESULT | AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"braid_winding", run_braid_winding, {AS_BRAID, RESULT | AS_ARRAY}},
    {"braid_writhe", run_braid_writhe, {AS_BRAID, RESULT | AS_INT64}},
    {"context_get", run_context_get, {AS_ENUM, RESULT | AS_FLOAT64}},
    {"context_reserve", run_context_reserve, {AS_FLOAT64, AS_TEXT}},
    {"context_set", run_context_set, {AS_ENUM, AS_FLOAT64}},
    {"crossings_from_paths", run_crossings_from_paths, {AS_PATHS, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_BOOL, RESULT | AS_CROSSINGS}},
    {"databraid_braid", run_databraid_braid, {AS_DATABRAID, RESULT | AS_BRAID}},
    {"databraid_coherent", run_databraid_coherent, {AS_DATABRAID, AS_FLOAT64, RESULT | AS_ENUM, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"databraid_compact", run_databraid_compact, {AS_DATABRAID, RESULT | AS_DATABRAID}},
    {"databraid_equal", run_databraid_equal, {AS_DATABRAID, AS_DATABRAID, RESULT | AS_BOOL}},
    {"databraid_from_paths", run_databraid_from_paths, {AS_PATHS, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_BOOL, RESULT | AS_DATABRAID}},
    {"databraid_ftbe", run_databraid_ftbe, {AS_DATABRAID, AS_ENUM, AS_FLOAT64, AS_FLOAT64, RESULT | AS_FLOAT64}},
    {"databraid_groups", run_databraid_groups, {AS_DATABRAID, AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"databraid_new", run_databraid_new, {AS_BRAID, BUFFER_AS_FLOAT64, BUFFER_AS_INT32, AS_BOOL, RESULT | AS_DATABRAID}},
    {"databraid_pairs", run_databraid_pairs, {AS_DATABRAID, RESULT | AS_ARRAY}},
    {"databraid_product", run_databraid_product, {AS_DATABRAID, AS_DATABRAID, RESULT | AS_DATABRAID}},
    {"databraid_series", run_databraid_series, {AS_DATABRAID, AS_ENUM, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"databraid_subbraid", run_databraid_subbraid, {AS_DATABRAID, BUFFER_AS_INT64, RESULT | AS_DATABRAID, RESULT | AS_ARRAY}},
    {"databraid_tensor", run_databraid_tensor, {AS_DATABRAID, AS_DATABRAID, RESULT | AS_DATABRAID}},
    {"databraid_times", run_databraid_times, {AS_DATABRAID, ROOM_AS_FLOAT64}},
    {"databraid_trunc", run_databraid_trunc, {AS_DATABRAID, AS_FLOAT64, AS_FLOAT64, RESULT | AS_DATABRAID}},
    {"draws", run_draws, {AS_INT64, ROOM_AS_FLOAT64}},
    {"laurent_at", run_laurent_at, {AS_ARRAY, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_ARRAY}},
    {"laurent_combine", run_laurent_combine, {AS_ENUM, AS_ARRAY, AS_ARRAY, RESULT | AS_ARRAY}},
    {"link_code", run_link_code, {AS_BRAID, AS_BOOL, RESULT | AS_ARRAY}},
    {"link_components", run_link_components, {AS_BRAID, RESULT | AS_ARRAY}},
    {"link_homfly", run_link_homfly, {AS_BRAID, RESULT | AS_ARRAY}},
    {"link_jones", run_link_jones, {AS_BRAID, RESULT | AS_ARRAY}},
    {"link_linking", run_link_linking, {AS_BRAID, RESULT | AS_ARRAY}},
    {"link_seifert", run_link_seifert, {AS_BRAID, RESULT | AS_ARRAY}},
    {"link_signature", run_link_signature, {AS_BRAID, RESULT | AS_INT64, RESULT | AS_ARRAY}},
    {"loop_canonical", run_loop_canonical, {AS_INT64, AS_INT64, RESULT | AS_LOOP}},
    {"loop_components", run_loop_components, {AS_LOOP, RESULT | AS_ARRAY}},
    {"loop_coords", run_loop_coords, {AS_LOOP, RESULT | AS_ARRAY, RESULT | AS_INT64}},
    {"loop_diagram", run_loop_diagram, {AS_LOOP, BUFFER_AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_FLOAT64}},
    {"loop_enumerate", run_loop_enumerate, {BUFFER_AS_INT64, BUFFER_AS_INT64, AS_INT64, RESULT | AS_LOOP}},
    {"loop_graph", run_loop_graph, {AS_LOOP, RESULT | AS_ARRAY}},
    {"loop_inside", run_loop_inside, {AS_LOOP, RESULT | AS_ARRAY}},
    {"loop_intersection", run_loop_intersection, {AS_LOOP, AS_LOOP, RESULT | AS_ARRAY}},
    {"loop_intersections", run_loop_intersections, {AS_LOOP, RESULT | AS_ARRAY}},
    {"loop_length", run_loop_length, {AS_LOOP, AS_ENUM, RESULT | AS_ARRAY}},
    {"loop_nested", run_loop_nested, {AS_LOOP, RESULT | AS_ARRAY}},
    {"loop_new", run_loop_new, {AS_ARRAY, AS_INT64, RESULT | AS_LOOP}},
    {"loop_relax", run_loop_relax, {AS_LOOP, RESULT | AS_BRAID, RESULT | AS_LOOP}},
    {"loop_split", run_loop_split, {AS_LOOP, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"loop_taut", run_loop_taut, {AS_LOOP, BUFFER_AS_FLOAT64, RESULT | AS_ARRAY}},
    {"loop_twist", run_loop_twist, {AS_LOOP, RESULT | AS_BRAID}},
    {"mixing_combine", run_mixing_combine, {BUFFER_AS_FLOAT64, BUFFER_AS_INT64, BUFFER_AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"mixing_plan", run_mixing_plan, {BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_INT64, AS_INT64, AS_INT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"mixing_run", run_mixing_run, {AS_RECORDING, BUFFER_AS_FLOAT64, AS_INT64, AS_INT64, BUFFER_AS_FLOAT64, RESULT | AS_ARRAY}},
    {"paths_advect", run_paths_advect, {AS_PATHS, BUFFER_AS_FLOAT64, AS_LOOP, AS_FLOAT64, AS_ENUM, RESULT | AS_LOOP}},
    {"paths_closure", run_paths_closure, {AS_PATHS, AS_ENUM, RESULT | AS_ARRAY}},
    {"paths_closure_to", run_paths_closure_to, {AS_PATHS, BUFFER_AS_INT32, RESULT | AS_ARRAY}},
    {"paths_estimate_crossings", run_paths_estimate_crossings, {AS_PATHS, AS_FLOAT64, RESULT | AS_FLOAT64, RESULT | AS_BOOL}},
    {"paths_ftbe", run_paths_ftbe, {AS_PATHS, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_ENUM, AS_FLOAT64, AS_ENUM, RESULT | AS_FLOAT64}},
    {"paths_match", run_paths_match, {AS_PATHS, RESULT | AS_ARRAY}},
    {"paths_rates", run_paths_rates, {AS_PATHS, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"paths_strands", run_paths_strands, {AS_PATHS, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, BUFFER_AS_INT32, BUFFER_AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"paths_stretching", run_paths_stretching, {AS_PATHS, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, BUFFER_AS_INT32, RESULT | AS_ARRAY, RESULT | AS_FLOAT64, RESULT | AS_FLOAT64}},
    {"paths_tolerance", run_paths_tolerance, {AS_PATHS, RESULT | AS_FLOAT64}},
    {"psi_polynomial", run_psi_polynomial, {AS_INT64, RESULT | AS_ARRAY}},
    {"psi_roots", run_psi_roots, {AS_INT64, RESULT | AS_ARRAY}},
    {"random_walk", run_random_walk, {BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_ENUM, RESULT | AS_ARRAY}},
    {"recording_advect", run_recording_advect, {AS_RECORDING, AS_LOOP, AS_FLOAT64, AS_ENUM, RESULT | AS_LOOP}},
    {"recording_align", run_recording_align, {AS_RECORDING, RESULT | AS_RECORDING, RESULT | AS_ARRAY}},
    {"recording_analyze", run_recording_analyze, {AS_RECORDING, AS_FLOAT64, RESULT | AS_DATABRAID, RESULT | AS_BRAID, RESULT | AS_FLOAT64, RESULT | AS_BOOL}},
    {"recording_annbraid", run_recording_annbraid, {AS_RECORDING, AS_FLOAT64, AS_FLOAT64, RESULT | AS_BRAID}},
    {"recording_braid", run_recording_braid, {AS_RECORDING, AS_FLOAT64, AS_BOOL, RESULT | AS_BRAID}},
    {"recording_coherent", run_recording_coherent, {AS_RECORDING, AS_ENUM, AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"recording_databraid", run_recording_databraid, {AS_RECORDING, AS_FLOAT64, AS_BOOL, RESULT | AS_DATABRAID}},
    {"recording_from_paths", run_recording_from_paths, {AS_PATHS, BUFFER_AS_FLOAT64, AS_TEXT, RESULT | AS_RECORDING}},
    {"recording_from_rows", run_recording_from_rows, {BUFFER_AS_INT64, BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, AS_TEXT, RESULT | AS_RECORDING}},
    {"recording_ftbe", run_recording_ftbe, {AS_RECORDING, AS_FLOAT64, AS_ENUM, AS_FLOAT64, AS_ENUM, RESULT | AS_FLOAT64}},
    {"recording_get", run_recording_get, {AS_RECORDING, AS_ENUM, RESULT | AS_FLOAT64}},
    {"recording_log", run_recording_log, {AS_RECORDING}},
    {"recording_mend", run_recording_mend, {AS_RECORDING, BUFFER_AS_FLOAT64, RESULT | AS_RECORDING}},
    {"recording_mixing", run_recording_mixing, {AS_RECORDING, AS_FLOAT64, AS_INT64, AS_INT64, AS_INT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"recording_positions", run_recording_positions, {AS_RECORDING, RESULT | AS_ARRAY}},
    {"recording_rates", run_recording_rates, {AS_RECORDING, AS_FLOAT64, AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"recording_settle", run_recording_settle, {AS_RECORDING, RESULT | AS_RECORDING}},
    {"recording_shape", run_recording_shape, {AS_RECORDING, RESULT | AS_INT64, RESULT | AS_INT64}},
    {"recording_strands", run_recording_strands, {AS_RECORDING, BUFFER_AS_INT32, BUFFER_AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"recording_stretch_map", run_recording_stretch_map, {AS_RECORDING, AS_BOOL, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_FLOAT64}},
    {"recording_stretching", run_recording_stretching, {AS_RECORDING, BUFFER_AS_INT32, RESULT | AS_ARRAY, RESULT | AS_FLOAT64, RESULT | AS_FLOAT64}},
    {"recording_times", run_recording_times, {AS_RECORDING, RESULT | AS_ARRAY}},
    {"recording_tracks", run_recording_tracks, {AS_RECORDING, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"recording_window_rate", run_recording_window_rate, {AS_RECORDING, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_FLOAT64}},
    {"scenes_batch", run_scenes_batch, {AS_PATHS, AS_INT64, AS_INT64, AS_FLOAT64, AS_BOOL, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"scenes_winding", run_scenes_winding, {AS_PATHS, AS_INT64, AS_INT64, AS_BOOL, RESULT | AS_ARRAY}},
    {"stretch_stream_new", run_stretch_stream_new, {AS_INT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_STRETCH_STREAM}},
    {"stretch_stream_push", run_stretch_stream_push, {AS_STRETCH_STREAM, AS_PATHS, BUFFER_AS_FLOAT64}},
    {"stretch_stream_read", run_stretch_stream_read, {AS_STRETCH_STREAM, RESULT | AS_INT64, RESULT | AS_INT64, RESULT | AS_FLOAT64, RESULT | AS_FLOAT64}},
    {"taffy", run_taffy, {AS_TEXT, RESULT | AS_ARRAY}},
    {"tracks_align", run_tracks_align, {BUFFER_AS_INT64, BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"tracks_largest_moves", run_tracks_largest_moves, {BUFFER_AS_INT64, BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, RESULT | AS_FLOAT64, RESULT | AS_FLOAT64}},
    {"tracks_rates", run_tracks_rates, {BUFFER_AS_INT64, BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY}},
    {"walk_starts", run_walk_starts, {BUFFER_AS_FLOAT64, AS_ENUM, RESULT | AS_ARRAY}},
    {"windows_check", run_windows_check, {BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64}},
    {"windows_mean", run_windows_mean, {BUFFER_AS_FLOAT64, BUFFER_AS_INT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_FLOAT64, RESULT | AS_FLOAT64}},
    {"windows_rate", run_windows_rate, {AS_PATHS, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_FLOAT64}},
    {"windows_slide", run_windows_slide, {BUFFER_AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_ARRAY, RESULT | AS_ARRAY, RESULT | AS_FLOAT64, RESULT | AS_FLOAT64, RESULT | AS_FLOAT64}},
    {"windows_used", run_windows_used, {AS_PATHS, BUFFER_AS_FLOAT64, BUFFER_AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, AS_FLOAT64, RESULT | AS_INT64}},
};
