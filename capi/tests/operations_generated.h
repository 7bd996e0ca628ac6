/* Code generated from include/braidlab.h by `go generate ./capi`. DO NOT EDIT. */

static bl_status run_context_set(bl_context *ctx, argument *a) { return bl_context_set(ctx, (bl_option)a[0].integer, a[1].real); }
static bl_status run_context_get(bl_context *ctx, argument *a) { return bl_context_get(ctx, (bl_option)a[0].integer, a[1].pointer); }
static bl_status run_context_reserve(bl_context *ctx, argument *a) { return bl_context_reserve(ctx, a[0].real, a[1].pointer); }
static bl_status run_array_new(bl_context *ctx, argument *a) { return bl_array_new(ctx, (bl_type)a[0].integer, (int64_t)a[1].integer, (int64_t)a[2].integer, a[3].pointer, a[3].integer, a[4].pointer); }
static bl_status run_array_shape(bl_context *ctx, argument *a) { return bl_array_shape(ctx, a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer); }
static bl_status run_array_read(bl_context *ctx, argument *a) { return bl_array_read(ctx, a[0].pointer, (bl_type)a[1].integer, a[2].pointer, a[2].integer); }
static bl_status run_array_convert(bl_context *ctx, argument *a) { return bl_array_convert(ctx, a[0].pointer, (bl_type)a[1].integer, a[2].pointer); }
static bl_status run_array_parse(bl_context *ctx, argument *a) { return bl_array_parse(ctx, a[0].pointer, (int64_t)a[1].integer, (int64_t)a[2].integer, (int64_t)a[3].integer, a[4].pointer); }
static bl_status run_array_format(bl_context *ctx, argument *a) { return bl_array_format(ctx, a[0].pointer, (int64_t)a[1].integer, a[2].pointer); }
static bl_status run_array_combine(bl_context *ctx, argument *a) { return bl_array_combine(ctx, (bl_operator)a[0].integer, a[1].pointer, a[2].pointer, a[3].pointer); }
static bl_status run_array_charpoly(bl_context *ctx, argument *a) { return bl_array_charpoly(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_new(bl_context *ctx, argument *a) { return bl_braid_new(ctx, a[0].pointer, a[0].integer, (int64_t)a[1].integer, a[2].pointer); }
static bl_status run_braid_named(bl_context *ctx, argument *a) { return bl_braid_named(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer); }
static bl_status run_braid_random(bl_context *ctx, argument *a) { return bl_braid_random(ctx, (int64_t)a[0].integer, (bl_distribution)a[1].integer, a[2].pointer, a[2].integer, a[3].pointer); }
static bl_status run_draws(bl_context *ctx, argument *a) { return bl_draws(ctx, (int64_t)a[0].integer, a[1].pointer, a[1].integer); }
static bl_status run_braid_shape(bl_context *ctx, argument *a) { return bl_braid_shape(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_braid_word(bl_context *ctx, argument *a) { return bl_braid_word(ctx, a[0].pointer, a[1].pointer, a[1].integer); }
static bl_status run_braid_product(bl_context *ctx, argument *a) { return bl_braid_product(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_braid_power(bl_context *ctx, argument *a) { return bl_braid_power(ctx, a[0].pointer, (int64_t)a[1].integer, a[2].pointer); }
static bl_status run_braid_tensor(bl_context *ctx, argument *a) { return bl_braid_tensor(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_braid_subbraid(bl_context *ctx, argument *a) { return bl_braid_subbraid(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[3].pointer); }
static bl_status run_braid_perm(bl_context *ctx, argument *a) { return bl_braid_perm(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_is_pure(bl_context *ctx, argument *a) { return bl_braid_is_pure(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_writhe(bl_context *ctx, argument *a) { return bl_braid_writhe(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_gencount(bl_context *ctx, argument *a) { return bl_braid_gencount(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_winding(bl_context *ctx, argument *a) { return bl_braid_winding(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_equal(bl_context *ctx, argument *a) { return bl_braid_equal(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_braid_is_trivial(bl_context *ctx, argument *a) { return bl_braid_is_trivial(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_hash(bl_context *ctx, argument *a) { return bl_braid_hash(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_compare(bl_context *ctx, argument *a) { return bl_braid_compare(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_braid_compact(bl_context *ctx, argument *a) { return bl_braid_compact(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_normal_form(bl_context *ctx, argument *a) { return bl_braid_normal_form(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_braid_is_conjugate(bl_context *ctx, argument *a) { return bl_braid_is_conjugate(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_braid_conjugator(bl_context *ctx, argument *a) { return bl_braid_conjugator(ctx, a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer); }
static bl_status run_laurent_combine(bl_context *ctx, argument *a) { return bl_laurent_combine(ctx, (bl_operator)a[0].integer, a[1].pointer, a[2].pointer, a[3].pointer); }
static bl_status run_laurent_at(bl_context *ctx, argument *a) { return bl_laurent_at(ctx, a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].real, a[5].pointer); }
static bl_status run_braid_matrix_at(bl_context *ctx, argument *a) { return bl_braid_matrix_at(ctx, a[0].pointer, (bl_representation)a[1].integer, a[2].real, a[3].real, a[4].real, a[5].real, a[6].pointer); }
static bl_status run_braid_matrix(bl_context *ctx, argument *a) { return bl_braid_matrix(ctx, a[0].pointer, (bl_representation)a[1].integer, a[2].pointer, a[3].pointer); }
static bl_status run_braid_alexander(bl_context *ctx, argument *a) { return bl_braid_alexander(ctx, a[0].pointer, (int)a[1].integer, a[2].pointer); }
static bl_status run_braid_alexander_at(bl_context *ctx, argument *a) { return bl_braid_alexander_at(ctx, a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static bl_status run_psi_polynomial(bl_context *ctx, argument *a) { return bl_psi_polynomial(ctx, (int64_t)a[0].integer, a[1].pointer); }
static bl_status run_psi_roots(bl_context *ctx, argument *a) { return bl_psi_roots(ctx, (int64_t)a[0].integer, a[1].pointer); }
static bl_status run_braid_from_paths(bl_context *ctx, argument *a) { return bl_braid_from_paths(ctx, a[0].pointer, a[1].real, (int)a[2].integer, a[3].pointer); }
static bl_status run_databraid_from_paths(bl_context *ctx, argument *a) { return bl_databraid_from_paths(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].real, (int)a[3].integer, a[4].pointer); }
static bl_status run_paths_tolerance(bl_context *ctx, argument *a) { return bl_paths_tolerance(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_paths_closure(bl_context *ctx, argument *a) { return bl_paths_closure(ctx, a[0].pointer, (bl_closure)a[1].integer, a[2].pointer); }
static bl_status run_paths_closure_to(bl_context *ctx, argument *a) { return bl_paths_closure_to(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer); }
static bl_status run_assign(bl_context *ctx, argument *a) { return bl_assign(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_walk_starts(bl_context *ctx, argument *a) { return bl_walk_starts(ctx, a[0].pointer, a[0].integer, (bl_domain)a[1].integer, a[2].pointer); }
static bl_status run_random_walk(bl_context *ctx, argument *a) { return bl_random_walk(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].real, (bl_domain)a[3].integer, a[4].pointer); }
static bl_status run_taffy(bl_context *ctx, argument *a) { return bl_taffy(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_annbraid_expand(bl_context *ctx, argument *a) { return bl_annbraid_expand(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_annbraid_compact(bl_context *ctx, argument *a) { return bl_annbraid_compact(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_annbraid_from_paths(bl_context *ctx, argument *a) { return bl_annbraid_from_paths(ctx, a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static bl_status run_databraid_new(bl_context *ctx, argument *a) { return bl_databraid_new(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, (int)a[3].integer, a[4].pointer); }
static bl_status run_databraid_braid(bl_context *ctx, argument *a) { return bl_databraid_braid(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_databraid_times(bl_context *ctx, argument *a) { return bl_databraid_times(ctx, a[0].pointer, a[1].pointer, a[1].integer); }
static bl_status run_databraid_particles(bl_context *ctx, argument *a) { return bl_databraid_particles(ctx, a[0].pointer, a[1].pointer, a[1].integer); }
static bl_status run_databraid_pairs(bl_context *ctx, argument *a) { return bl_databraid_pairs(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_databraid_equal(bl_context *ctx, argument *a) { return bl_databraid_equal(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_databraid_product(bl_context *ctx, argument *a) { return bl_databraid_product(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_databraid_tensor(bl_context *ctx, argument *a) { return bl_databraid_tensor(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_databraid_subbraid(bl_context *ctx, argument *a) { return bl_databraid_subbraid(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[3].pointer); }
static bl_status run_databraid_trunc(bl_context *ctx, argument *a) { return bl_databraid_trunc(ctx, a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static bl_status run_databraid_compact(bl_context *ctx, argument *a) { return bl_databraid_compact(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_loop_new(bl_context *ctx, argument *a) { return bl_loop_new(ctx, a[0].pointer, (int64_t)a[1].integer, a[2].pointer); }
static bl_status run_loop_canonical(bl_context *ctx, argument *a) { return bl_loop_canonical(ctx, (int64_t)a[0].integer, (int64_t)a[1].integer, a[2].pointer); }
static bl_status run_loop_enumerate(bl_context *ctx, argument *a) { return bl_loop_enumerate(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, (int64_t)a[2].integer, a[3].pointer); }
static bl_status run_loop_coords(bl_context *ctx, argument *a) { return bl_loop_coords(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_loop_intersections(bl_context *ctx, argument *a) { return bl_loop_intersections(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_loop_length(bl_context *ctx, argument *a) { return bl_loop_length(ctx, a[0].pointer, (bl_length)a[1].integer, a[2].pointer); }
static bl_status run_loop_nested(bl_context *ctx, argument *a) { return bl_loop_nested(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_loop_components(bl_context *ctx, argument *a) { return bl_loop_components(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_loop_graph(bl_context *ctx, argument *a) { return bl_loop_graph(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_act(bl_context *ctx, argument *a) { return bl_braid_act(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_braid_act_on_columns(bl_context *ctx, argument *a) { return bl_braid_act_on_columns(ctx, a[0].pointer, a[1].pointer, a[1].integer, (int64_t)a[2].integer, (int64_t)a[3].integer, a[4].pointer, a[4].integer); }
static bl_status run_braid_linear_action(bl_context *ctx, argument *a) { return bl_braid_linear_action(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_braid_loopcoords(bl_context *ctx, argument *a) { return bl_braid_loopcoords(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_complexity(bl_context *ctx, argument *a) { return bl_braid_complexity(ctx, a[0].pointer, (bl_length)a[1].integer, a[2].real, a[3].pointer); }
static bl_status run_databraid_ftbe(bl_context *ctx, argument *a) { return bl_databraid_ftbe(ctx, a[0].pointer, (bl_length)a[1].integer, a[2].real, a[3].real, a[4].pointer); }
static bl_status run_braid_entropy(bl_context *ctx, argument *a) { return bl_braid_entropy(ctx, a[0].pointer, a[1].real, (int64_t)a[2].integer, (int64_t)a[3].integer, (bl_length)a[4].integer, (int)a[5].integer, a[6].pointer, a[7].pointer); }
static bl_status run_braid_pass_growth(bl_context *ctx, argument *a) { return bl_braid_pass_growth(ctx, a[0].pointer, (int64_t)a[1].integer, (bl_length)a[2].integer, a[3].pointer, a[4].pointer); }
static bl_status run_braid_cycle(bl_context *ctx, argument *a) { return bl_braid_cycle(ctx, a[0].pointer, a[1].pointer, (int64_t)a[2].integer, (int64_t)a[3].integer, a[4].pointer, a[5].pointer, a[6].pointer); }
static bl_status run_braid_train(bl_context *ctx, argument *a) { return bl_braid_train(ctx, a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer); }
static bl_status run_braid_classify(bl_context *ctx, argument *a) { return bl_braid_classify(ctx, a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer, a[6].pointer, a[7].pointer); }
static bl_status run_braid_minpoly(bl_context *ctx, argument *a) { return bl_braid_minpoly(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_loop_intersection(bl_context *ctx, argument *a) { return bl_loop_intersection(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_loop_split(bl_context *ctx, argument *a) { return bl_loop_split(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_loop_inside(bl_context *ctx, argument *a) { return bl_loop_inside(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_loop_relax(bl_context *ctx, argument *a) { return bl_loop_relax(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_loop_twist(bl_context *ctx, argument *a) { return bl_loop_twist(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_databraid_coherent(bl_context *ctx, argument *a) { return bl_databraid_coherent(ctx, a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer); }
static bl_status run_tracks_align(bl_context *ctx, argument *a) { return bl_tracks_align(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, a[3].pointer, a[3].integer, a[4].real, a[5].real, a[6].real, a[7].pointer, a[8].pointer, a[9].pointer); }
static bl_status run_tracks_largest_moves(bl_context *ctx, argument *a) { return bl_tracks_largest_moves(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, a[3].pointer, a[3].integer, a[4].pointer, a[5].pointer); }
static bl_status run_text_columns(bl_context *ctx, argument *a) { return bl_text_columns(ctx, a[0].pointer, a[0].integer, (int64_t)a[1].integer, (int64_t)a[2].integer, a[3].pointer); }
static bl_status run_databraid_series(bl_context *ctx, argument *a) { return bl_databraid_series(ctx, a[0].pointer, (bl_length)a[1].integer, a[2].pointer, a[2].integer, a[3].real, a[4].real, a[5].pointer, a[6].pointer); }
static bl_status run_stream_new(bl_context *ctx, argument *a) { return bl_stream_new(ctx, (int64_t)a[0].integer, a[1].real, (int)a[2].integer, (int)a[3].integer, a[4].pointer); }
static bl_status run_stream_push(bl_context *ctx, argument *a) { return bl_stream_push(ctx, a[0].pointer, a[1].pointer, a[2].pointer, a[2].integer); }
static bl_status run_stream_crossings(bl_context *ctx, argument *a) { return bl_stream_crossings(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_stream_databraid(bl_context *ctx, argument *a) { return bl_stream_databraid(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_stream_ftbe(bl_context *ctx, argument *a) { return bl_stream_ftbe(ctx, a[0].pointer, (bl_length)a[1].integer, a[2].real, a[3].real, a[4].pointer); }
static bl_status run_paths_advect(bl_context *ctx, argument *a) { return bl_paths_advect(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[3].real, (bl_method)a[4].integer, a[5].pointer); }
static bl_status run_paths_ftbe(bl_context *ctx, argument *a) { return bl_paths_ftbe(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].real, (bl_length)a[3].integer, a[4].real, (bl_method)a[5].integer, a[6].pointer); }
static bl_status run_paths_estimate_crossings(bl_context *ctx, argument *a) { return bl_paths_estimate_crossings(ctx, a[0].pointer, a[1].real, a[2].pointer, a[3].pointer); }
static bl_status run_paths_stretching(bl_context *ctx, argument *a) { return bl_paths_stretching(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].real, a[3].real, a[4].pointer, a[4].integer, a[5].pointer, a[6].pointer, a[7].pointer); }
static bl_status run_paths_strands(bl_context *ctx, argument *a) { return bl_paths_strands(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].real, a[3].real, a[4].pointer, a[4].integer, a[5].pointer, a[5].integer, a[6].pointer, a[7].pointer); }
static bl_status run_stretch_stream_new(bl_context *ctx, argument *a) { return bl_stretch_stream_new(ctx, (int64_t)a[0].integer, a[1].real, a[2].real, a[3].pointer); }
static bl_status run_stretch_stream_push(bl_context *ctx, argument *a) { return bl_stretch_stream_push(ctx, a[0].pointer, a[1].pointer, a[2].pointer, a[2].integer); }
static bl_status run_stretch_stream_read(bl_context *ctx, argument *a) { return bl_stretch_stream_read(ctx, a[0].pointer, a[1].pointer, a[2].pointer, a[3].pointer, a[4].pointer); }
static bl_status run_stretch_stream_save(bl_context *ctx, argument *a) { return bl_stretch_stream_save(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_stretch_stream_load(bl_context *ctx, argument *a) { return bl_stretch_stream_load(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_tracks_rates(bl_context *ctx, argument *a) { return bl_tracks_rates(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, a[3].pointer, a[3].integer, a[4].real, a[5].real, a[6].real, a[7].real, a[8].pointer, a[9].pointer); }
static bl_status run_paths_rates(bl_context *ctx, argument *a) { return bl_paths_rates(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].real, a[3].real, a[4].real, a[5].real, a[6].pointer, a[7].pointer); }
static bl_status run_windows_slide(bl_context *ctx, argument *a) { return bl_windows_slide(ctx, a[0].pointer, a[0].integer, a[1].real, a[2].real, a[3].pointer, a[4].pointer, a[5].pointer, a[6].pointer, a[7].pointer); }
static bl_status run_windows_rate(bl_context *ctx, argument *a) { return bl_windows_rate(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].real, a[3].real, a[4].real, a[5].real, a[6].real, a[7].pointer); }
static bl_status run_windows_mean(bl_context *ctx, argument *a) { return bl_windows_mean(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].real, a[3].real, a[4].pointer, a[5].pointer); }
static bl_status run_windows_check(bl_context *ctx, argument *a) { return bl_windows_check(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer); }
static bl_status run_windows_used(bl_context *ctx, argument *a) { return bl_windows_used(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, a[3].real, a[4].real, a[5].real, a[6].real, a[7].pointer); }
static bl_status run_recording_from_rows(bl_context *ctx, argument *a) { return bl_recording_from_rows(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, a[3].pointer, a[3].integer, a[4].pointer, a[5].pointer); }
static bl_status run_recording_from_paths(bl_context *ctx, argument *a) { return bl_recording_from_paths(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[3].pointer); }
static bl_status run_recording_mend(bl_context *ctx, argument *a) { return bl_recording_mend(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer); }
static bl_status run_recording_get(bl_context *ctx, argument *a) { return bl_recording_get(ctx, a[0].pointer, (bl_recording_option)a[1].integer, a[2].pointer); }
static bl_status run_recording_log(bl_context *ctx, argument *a) { return bl_recording_log(ctx, a[0].pointer); }
static bl_status run_recording_align(bl_context *ctx, argument *a) { return bl_recording_align(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_recording_settle(bl_context *ctx, argument *a) { return bl_recording_settle(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_recording_shape(bl_context *ctx, argument *a) { return bl_recording_shape(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_recording_times(bl_context *ctx, argument *a) { return bl_recording_times(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_recording_tracks(bl_context *ctx, argument *a) { return bl_recording_tracks(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_recording_positions(bl_context *ctx, argument *a) { return bl_recording_positions(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_recording_braid(bl_context *ctx, argument *a) { return bl_recording_braid(ctx, a[0].pointer, a[1].real, (int)a[2].integer, a[3].pointer); }
static bl_status run_recording_databraid(bl_context *ctx, argument *a) { return bl_recording_databraid(ctx, a[0].pointer, a[1].real, (int)a[2].integer, a[3].pointer); }
static bl_status run_recording_annbraid(bl_context *ctx, argument *a) { return bl_recording_annbraid(ctx, a[0].pointer, a[1].real, a[2].real, a[3].pointer); }
static bl_status run_recording_advect(bl_context *ctx, argument *a) { return bl_recording_advect(ctx, a[0].pointer, a[1].pointer, a[2].real, (bl_method)a[3].integer, a[4].pointer); }
static bl_status run_recording_ftbe(bl_context *ctx, argument *a) { return bl_recording_ftbe(ctx, a[0].pointer, a[1].real, (bl_length)a[2].integer, a[3].real, (bl_method)a[4].integer, a[5].pointer); }
static bl_status run_recording_analyze(bl_context *ctx, argument *a) { return bl_recording_analyze(ctx, a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer); }
static bl_status run_recording_stretching(bl_context *ctx, argument *a) { return bl_recording_stretching(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[3].pointer, a[4].pointer); }
static bl_status run_recording_strands(bl_context *ctx, argument *a) { return bl_recording_strands(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, a[3].pointer, a[4].pointer); }
static bl_status run_recording_rates(bl_context *ctx, argument *a) { return bl_recording_rates(ctx, a[0].pointer, a[1].real, a[2].real, a[3].pointer, a[4].pointer); }
static bl_status run_recording_window_rate(bl_context *ctx, argument *a) { return bl_recording_window_rate(ctx, a[0].pointer, a[1].real, a[2].real, a[3].real, a[4].pointer); }
static bl_status run_recording_stretch_map(bl_context *ctx, argument *a) { return bl_recording_stretch_map(ctx, a[0].pointer, (int)a[1].integer, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer, a[6].pointer); }
static bl_status run_recording_coherent(bl_context *ctx, argument *a) { return bl_recording_coherent(ctx, a[0].pointer, (bl_grouping)a[1].integer, a[2].real, a[3].pointer, a[4].pointer, a[5].pointer, a[6].pointer, a[7].pointer, a[8].pointer); }
static bl_status run_databraid_groups(bl_context *ctx, argument *a) { return bl_databraid_groups(ctx, a[0].pointer, a[1].real, a[2].pointer, a[3].pointer, a[4].pointer, a[5].pointer, a[6].pointer, a[7].pointer); }
static bl_status run_recording_mixing(bl_context *ctx, argument *a) { return bl_recording_mixing(ctx, a[0].pointer, a[1].real, (int64_t)a[2].integer, (int64_t)a[3].integer, (int64_t)a[4].integer, a[5].pointer, a[6].pointer, a[7].pointer, a[8].pointer); }
static bl_status run_mixing_plan(bl_context *ctx, argument *a) { return bl_mixing_plan(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].real, (int64_t)a[3].integer, (int64_t)a[4].integer, (int64_t)a[5].integer, a[6].pointer, a[7].pointer, a[8].pointer, a[9].pointer); }
static bl_status run_mixing_run(bl_context *ctx, argument *a) { return bl_mixing_run(ctx, a[0].pointer, a[1].pointer, a[1].integer, (int64_t)a[2].integer, (int64_t)a[3].integer, a[4].pointer, a[4].integer, a[5].pointer); }
static bl_status run_mixing_combine(bl_context *ctx, argument *a) { return bl_mixing_combine(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, a[3].pointer, a[4].pointer, a[5].pointer, a[6].pointer, a[7].pointer); }
static bl_status run_link_components(bl_context *ctx, argument *a) { return bl_link_components(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_link_linking(bl_context *ctx, argument *a) { return bl_link_linking(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_link_jones(bl_context *ctx, argument *a) { return bl_link_jones(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_link_homfly(bl_context *ctx, argument *a) { return bl_link_homfly(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_link_seifert(bl_context *ctx, argument *a) { return bl_link_seifert(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_link_signature(bl_context *ctx, argument *a) { return bl_link_signature(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_link_code(bl_context *ctx, argument *a) { return bl_link_code(ctx, a[0].pointer, (int)a[1].integer, a[2].pointer); }
static bl_status run_braid_from_code(bl_context *ctx, argument *a) { return bl_braid_from_code(ctx, a[0].pointer, a[0].integer, a[1].pointer); }
static bl_status run_scenes_batch(bl_context *ctx, argument *a) { return bl_scenes_batch(ctx, a[0].pointer, (int64_t)a[1].integer, (int64_t)a[2].integer, a[3].real, (int)a[4].integer, a[5].pointer, a[6].pointer, a[7].pointer); }
static bl_status run_batch_classes(bl_context *ctx, argument *a) { return bl_batch_classes(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, a[3].pointer); }
static bl_status run_batch_writhe(bl_context *ctx, argument *a) { return bl_batch_writhe(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, a[3].pointer); }
static bl_status run_batch_perm(bl_context *ctx, argument *a) { return bl_batch_perm(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, (int64_t)a[3].integer, a[4].pointer); }
static bl_status run_batch_complexity(bl_context *ctx, argument *a) { return bl_batch_complexity(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, (bl_length)a[3].integer, a[4].real, a[5].pointer); }
static bl_status run_scenes_winding(bl_context *ctx, argument *a) { return bl_scenes_winding(ctx, a[0].pointer, (int64_t)a[1].integer, (int64_t)a[2].integer, (int)a[3].integer, a[4].pointer); }
static bl_status run_braid_paths(bl_context *ctx, argument *a) { return bl_braid_paths(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, (int64_t)a[3].integer, a[4].pointer); }
static bl_status run_paths_match(bl_context *ctx, argument *a) { return bl_paths_match(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_paths_word(bl_context *ctx, argument *a) { return bl_paths_word(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].real, (int)a[3].integer, a[4].pointer, a[4].integer, a[5].pointer, a[5].integer, a[6].pointer, a[6].integer, a[7].pointer); }
static bl_status run_braid_act_in_place(bl_context *ctx, argument *a) { return bl_braid_act_in_place(ctx, a[0].pointer, a[1].pointer, a[1].integer, (int64_t)a[2].integer, a[3].pointer); }
static bl_status run_stream_save(bl_context *ctx, argument *a) { return bl_stream_save(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_stream_load(bl_context *ctx, argument *a) { return bl_stream_load(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_array_borrow(bl_context *ctx, argument *a) { return bl_array_borrow(ctx, (bl_type)a[0].integer, (int64_t)a[1].integer, (int64_t)a[2].integer, a[3].pointer, a[3].integer, a[4].pointer); }
static bl_status run_braid_borrow(bl_context *ctx, argument *a) { return bl_braid_borrow(ctx, a[0].pointer, a[0].integer, (int64_t)a[1].integer, a[2].pointer); }
static bl_status run_databraid_borrow(bl_context *ctx, argument *a) { return bl_databraid_borrow(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, (int)a[3].integer, a[4].pointer); }
static bl_status run_recording_rows_borrow(bl_context *ctx, argument *a) { return bl_recording_rows_borrow(ctx, a[0].pointer, a[0].integer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, a[3].pointer, a[3].integer, a[4].pointer, a[5].pointer); }
static bl_status run_recording_paths_borrow(bl_context *ctx, argument *a) { return bl_recording_paths_borrow(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[3].pointer); }
static bl_status run_crossings_from_paths(bl_context *ctx, argument *a) { return bl_crossings_from_paths(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].real, (int)a[3].integer, a[4].pointer); }
static bl_status run_crossings_shape(bl_context *ctx, argument *a) { return bl_crossings_shape(ctx, a[0].pointer, a[1].pointer, a[2].pointer); }
static bl_status run_crossings_read(bl_context *ctx, argument *a) { return bl_crossings_read(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[2].integer, a[3].pointer, a[3].integer); }
static bl_status run_braid_view(bl_context *ctx, argument *a) { return bl_braid_view(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_databraid_view(bl_context *ctx, argument *a) { return bl_databraid_view(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_array_address(bl_context *ctx, argument *a) { return bl_array_address(ctx, a[0].pointer, a[1].pointer); }
static bl_status run_braid_diagram(bl_context *ctx, argument *a) { return bl_braid_diagram(ctx, a[0].pointer, (bl_direction)a[1].integer, (int)a[2].integer, (int)a[3].integer, a[4].pointer); }
static bl_status run_loop_diagram(bl_context *ctx, argument *a) { return bl_loop_diagram(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer, a[3].pointer, a[4].pointer); }
static bl_status run_loop_taut(bl_context *ctx, argument *a) { return bl_loop_taut(ctx, a[0].pointer, a[1].pointer, a[1].integer, a[2].pointer); }

static const operation operations[] = {
    {"bl_context_set", run_context_set, 2, {{IN, AS_ENUM}, {IN, AS_FLOAT64}}},
    {"bl_context_get", run_context_get, 2, {{IN, AS_ENUM}, {OUT, AS_FLOAT64}}},
    {"bl_context_reserve", run_context_reserve, 2, {{IN, AS_FLOAT64}, {IN, AS_TEXT}}},
    {"bl_array_new", run_array_new, 5, {{IN, AS_ENUM}, {IN, AS_INT64}, {IN, AS_INT64}, {READS, AS_BYTE}, {OUT, AS_ARRAY}}},
    {"bl_array_shape", run_array_shape, 5, {{IN, AS_ARRAY}, {OUT, AS_ENUM}, {OUT, AS_INT64}, {OUT, AS_INT64}, {OUT, AS_BOOL}}},
    {"bl_array_read", run_array_read, 3, {{IN, AS_ARRAY}, {IN, AS_ENUM}, {WRITES, AS_BYTE}}},
    {"bl_array_convert", run_array_convert, 3, {{IN, AS_ARRAY}, {IN, AS_ENUM}, {OUT, AS_ARRAY}}},
    {"bl_array_parse", run_array_parse, 5, {{IN, AS_TEXT}, {IN, AS_INT64}, {IN, AS_INT64}, {IN, AS_INT64}, {OUT, AS_ARRAY}}},
    {"bl_array_format", run_array_format, 3, {{IN, AS_ARRAY}, {IN, AS_INT64}, {OUT, AS_ARRAY}}},
    {"bl_array_combine", run_array_combine, 4, {{IN, AS_ENUM}, {IN, AS_ARRAY}, {IN, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_array_charpoly", run_array_charpoly, 2, {{IN, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_braid_new", run_braid_new, 3, {{READS, AS_INT32}, {IN, AS_INT64}, {OUT, AS_BRAID}}},
    {"bl_braid_named", run_braid_named, 3, {{IN, AS_TEXT}, {READS, AS_INT64}, {OUT, AS_BRAID}}},
    {"bl_braid_random", run_braid_random, 4, {{IN, AS_INT64}, {IN, AS_ENUM}, {READS, AS_FLOAT64}, {OUT, AS_BRAID}}},
    {"bl_draws", run_draws, 2, {{IN, AS_INT64}, {WRITES, AS_FLOAT64}}},
    {"bl_braid_shape", run_braid_shape, 3, {{IN, AS_BRAID}, {OUT, AS_INT64}, {OUT, AS_INT64}}},
    {"bl_braid_word", run_braid_word, 2, {{IN, AS_BRAID}, {WRITES, AS_INT32}}},
    {"bl_braid_product", run_braid_product, 3, {{IN, AS_BRAID}, {IN, AS_BRAID}, {OUT, AS_BRAID}}},
    {"bl_braid_power", run_braid_power, 3, {{IN, AS_BRAID}, {IN, AS_INT64}, {OUT, AS_BRAID}}},
    {"bl_braid_tensor", run_braid_tensor, 3, {{IN, AS_BRAID}, {IN, AS_BRAID}, {OUT, AS_BRAID}}},
    {"bl_braid_subbraid", run_braid_subbraid, 4, {{IN, AS_BRAID}, {READS, AS_INT64}, {OUT, AS_BRAID}, {OUT, AS_ARRAY}}},
    {"bl_braid_perm", run_braid_perm, 2, {{IN, AS_BRAID}, {OUT, AS_ARRAY}}},
    {"bl_braid_is_pure", run_braid_is_pure, 2, {{IN, AS_BRAID}, {OUT, AS_BOOL}}},
    {"bl_braid_writhe", run_braid_writhe, 2, {{IN, AS_BRAID}, {OUT, AS_INT64}}},
    {"bl_braid_gencount", run_braid_gencount, 2, {{IN, AS_BRAID}, {OUT, AS_ARRAY}}},
    {"bl_braid_winding", run_braid_winding, 2, {{IN, AS_BRAID}, {OUT, AS_ARRAY}}},
    {"bl_braid_equal", run_braid_equal, 3, {{IN, AS_BRAID}, {IN, AS_BRAID}, {OUT, AS_BOOL}}},
    {"bl_braid_is_trivial", run_braid_is_trivial, 2, {{IN, AS_BRAID}, {OUT, AS_BOOL}}},
    {"bl_braid_hash", run_braid_hash, 2, {{IN, AS_BRAID}, {OUT, AS_INT64}}},
    {"bl_braid_compare", run_braid_compare, 3, {{IN, AS_BRAID}, {IN, AS_BRAID}, {OUT, AS_INT64}}},
    {"bl_braid_compact", run_braid_compact, 2, {{IN, AS_BRAID}, {OUT, AS_BRAID}}},
    {"bl_braid_normal_form", run_braid_normal_form, 3, {{IN, AS_BRAID}, {OUT, AS_INT64}, {OUT, AS_ARRAY}}},
    {"bl_braid_is_conjugate", run_braid_is_conjugate, 3, {{IN, AS_BRAID}, {IN, AS_BRAID}, {OUT, AS_BOOL}}},
    {"bl_braid_conjugator", run_braid_conjugator, 4, {{IN, AS_BRAID}, {IN, AS_BRAID}, {OUT, AS_BOOL}, {OUT, AS_BRAID}}},
    {"bl_laurent_combine", run_laurent_combine, 4, {{IN, AS_ENUM}, {IN, AS_ARRAY}, {IN, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_laurent_at", run_laurent_at, 6, {{IN, AS_ARRAY}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}}},
    {"bl_braid_matrix_at", run_braid_matrix_at, 7, {{IN, AS_BRAID}, {IN, AS_ENUM}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}}},
    {"bl_braid_matrix", run_braid_matrix, 4, {{IN, AS_BRAID}, {IN, AS_ENUM}, {OUT, AS_ARRAY}, {OUT, AS_INT64}}},
    {"bl_braid_alexander", run_braid_alexander, 3, {{IN, AS_BRAID}, {IN, AS_BOOL}, {OUT, AS_ARRAY}}},
    {"bl_braid_alexander_at", run_braid_alexander_at, 4, {{IN, AS_BRAID}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}}},
    {"bl_psi_polynomial", run_psi_polynomial, 2, {{IN, AS_INT64}, {OUT, AS_ARRAY}}},
    {"bl_psi_roots", run_psi_roots, 2, {{IN, AS_INT64}, {OUT, AS_ARRAY}}},
    {"bl_braid_from_paths", run_braid_from_paths, 4, {{IN, AS_PATHS}, {IN, AS_FLOAT64}, {IN, AS_BOOL}, {OUT, AS_BRAID}}},
    {"bl_databraid_from_paths", run_databraid_from_paths, 5, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_BOOL}, {OUT, AS_DATABRAID}}},
    {"bl_paths_tolerance", run_paths_tolerance, 2, {{IN, AS_PATHS}, {OUT, AS_FLOAT64}}},
    {"bl_paths_closure", run_paths_closure, 3, {{IN, AS_PATHS}, {IN, AS_ENUM}, {OUT, AS_ARRAY}}},
    {"bl_paths_closure_to", run_paths_closure_to, 3, {{IN, AS_PATHS}, {READS, AS_INT32}, {OUT, AS_ARRAY}}},
    {"bl_assign", run_assign, 2, {{IN, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_walk_starts", run_walk_starts, 3, {{READS, AS_FLOAT64}, {IN, AS_ENUM}, {OUT, AS_ARRAY}}},
    {"bl_random_walk", run_random_walk, 5, {{READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_ENUM}, {OUT, AS_ARRAY}}},
    {"bl_taffy", run_taffy, 2, {{IN, AS_TEXT}, {OUT, AS_ARRAY}}},
    {"bl_annbraid_expand", run_annbraid_expand, 2, {{IN, AS_BRAID}, {OUT, AS_BRAID}}},
    {"bl_annbraid_compact", run_annbraid_compact, 2, {{IN, AS_BRAID}, {OUT, AS_BRAID}}},
    {"bl_annbraid_from_paths", run_annbraid_from_paths, 4, {{IN, AS_PATHS}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_BRAID}}},
    {"bl_databraid_new", run_databraid_new, 5, {{IN, AS_BRAID}, {READS, AS_FLOAT64}, {READS, AS_INT32}, {IN, AS_BOOL}, {OUT, AS_DATABRAID}}},
    {"bl_databraid_braid", run_databraid_braid, 2, {{IN, AS_DATABRAID}, {OUT, AS_BRAID}}},
    {"bl_databraid_times", run_databraid_times, 2, {{IN, AS_DATABRAID}, {WRITES, AS_FLOAT64}}},
    {"bl_databraid_particles", run_databraid_particles, 2, {{IN, AS_DATABRAID}, {WRITES, AS_INT32}}},
    {"bl_databraid_pairs", run_databraid_pairs, 2, {{IN, AS_DATABRAID}, {OUT, AS_ARRAY}}},
    {"bl_databraid_equal", run_databraid_equal, 3, {{IN, AS_DATABRAID}, {IN, AS_DATABRAID}, {OUT, AS_BOOL}}},
    {"bl_databraid_product", run_databraid_product, 3, {{IN, AS_DATABRAID}, {IN, AS_DATABRAID}, {OUT, AS_DATABRAID}}},
    {"bl_databraid_tensor", run_databraid_tensor, 3, {{IN, AS_DATABRAID}, {IN, AS_DATABRAID}, {OUT, AS_DATABRAID}}},
    {"bl_databraid_subbraid", run_databraid_subbraid, 4, {{IN, AS_DATABRAID}, {READS, AS_INT64}, {OUT, AS_DATABRAID}, {OUT, AS_ARRAY}}},
    {"bl_databraid_trunc", run_databraid_trunc, 4, {{IN, AS_DATABRAID}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_DATABRAID}}},
    {"bl_databraid_compact", run_databraid_compact, 2, {{IN, AS_DATABRAID}, {OUT, AS_DATABRAID}}},
    {"bl_loop_new", run_loop_new, 3, {{IN, AS_ARRAY}, {IN, AS_INT64}, {OUT, AS_LOOP}}},
    {"bl_loop_canonical", run_loop_canonical, 3, {{IN, AS_INT64}, {IN, AS_INT64}, {OUT, AS_LOOP}}},
    {"bl_loop_enumerate", run_loop_enumerate, 4, {{READS, AS_INT64}, {READS, AS_INT64}, {IN, AS_INT64}, {OUT, AS_LOOP}}},
    {"bl_loop_coords", run_loop_coords, 3, {{IN, AS_LOOP}, {OUT, AS_ARRAY}, {OUT, AS_INT64}}},
    {"bl_loop_intersections", run_loop_intersections, 2, {{IN, AS_LOOP}, {OUT, AS_ARRAY}}},
    {"bl_loop_length", run_loop_length, 3, {{IN, AS_LOOP}, {IN, AS_ENUM}, {OUT, AS_ARRAY}}},
    {"bl_loop_nested", run_loop_nested, 2, {{IN, AS_LOOP}, {OUT, AS_ARRAY}}},
    {"bl_loop_components", run_loop_components, 2, {{IN, AS_LOOP}, {OUT, AS_ARRAY}}},
    {"bl_loop_graph", run_loop_graph, 2, {{IN, AS_LOOP}, {OUT, AS_ARRAY}}},
    {"bl_braid_act", run_braid_act, 3, {{IN, AS_BRAID}, {IN, AS_LOOP}, {OUT, AS_LOOP}}},
    {"bl_braid_act_on_columns", run_braid_act_on_columns, 5, {{IN, AS_BRAID}, {READS, AS_FLOAT64}, {IN, AS_INT64}, {IN, AS_INT64}, {WRITES, AS_FLOAT64}}},
    {"bl_braid_linear_action", run_braid_linear_action, 3, {{IN, AS_BRAID}, {IN, AS_LOOP}, {OUT, AS_ARRAY}}},
    {"bl_braid_loopcoords", run_braid_loopcoords, 2, {{IN, AS_BRAID}, {OUT, AS_LOOP}}},
    {"bl_braid_complexity", run_braid_complexity, 4, {{IN, AS_BRAID}, {IN, AS_ENUM}, {IN, AS_FLOAT64}, {OUT, AS_FLOAT64}}},
    {"bl_databraid_ftbe", run_databraid_ftbe, 5, {{IN, AS_DATABRAID}, {IN, AS_ENUM}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_FLOAT64}}},
    {"bl_braid_entropy", run_braid_entropy, 8, {{IN, AS_BRAID}, {IN, AS_FLOAT64}, {IN, AS_INT64}, {IN, AS_INT64}, {IN, AS_ENUM}, {IN, AS_BOOL}, {OUT, AS_FLOAT64}, {OUT, AS_ARRAY}}},
    {"bl_braid_pass_growth", run_braid_pass_growth, 5, {{IN, AS_BRAID}, {IN, AS_INT64}, {IN, AS_ENUM}, {OUT, AS_FLOAT64}, {OUT, AS_ARRAY}}},
    {"bl_braid_cycle", run_braid_cycle, 7, {{IN, AS_BRAID}, {IN, AS_LOOP}, {IN, AS_INT64}, {IN, AS_INT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_INT64}}},
    {"bl_braid_train", run_braid_train, 6, {{IN, AS_BRAID}, {OUT, AS_ENUM}, {OUT, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_braid_classify", run_braid_classify, 8, {{IN, AS_BRAID}, {OUT, AS_ENUM}, {OUT, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_braid_minpoly", run_braid_minpoly, 2, {{IN, AS_BRAID}, {OUT, AS_ARRAY}}},
    {"bl_loop_intersection", run_loop_intersection, 3, {{IN, AS_LOOP}, {IN, AS_LOOP}, {OUT, AS_ARRAY}}},
    {"bl_loop_split", run_loop_split, 3, {{IN, AS_LOOP}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_loop_inside", run_loop_inside, 2, {{IN, AS_LOOP}, {OUT, AS_ARRAY}}},
    {"bl_loop_relax", run_loop_relax, 3, {{IN, AS_LOOP}, {OUT, AS_BRAID}, {OUT, AS_LOOP}}},
    {"bl_loop_twist", run_loop_twist, 2, {{IN, AS_LOOP}, {OUT, AS_BRAID}}},
    {"bl_databraid_coherent", run_databraid_coherent, 6, {{IN, AS_DATABRAID}, {IN, AS_FLOAT64}, {OUT, AS_ENUM}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_tracks_align", run_tracks_align, 10, {{READS, AS_INT64}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_tracks_largest_moves", run_tracks_largest_moves, 6, {{READS, AS_INT64}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {OUT, AS_FLOAT64}, {OUT, AS_FLOAT64}}},
    {"bl_text_columns", run_text_columns, 4, {{READS, AS_BYTE}, {IN, AS_INT64}, {IN, AS_INT64}, {OUT, AS_ARRAY}}},
    {"bl_databraid_series", run_databraid_series, 7, {{IN, AS_DATABRAID}, {IN, AS_ENUM}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_stream_new", run_stream_new, 5, {{IN, AS_INT64}, {IN, AS_FLOAT64}, {IN, AS_BOOL}, {IN, AS_BOOL}, {OUT, AS_STREAM}}},
    {"bl_stream_push", run_stream_push, 3, {{IN, AS_STREAM}, {IN, AS_PATHS}, {READS, AS_FLOAT64}}},
    {"bl_stream_crossings", run_stream_crossings, 2, {{IN, AS_STREAM}, {OUT, AS_INT64}}},
    {"bl_stream_databraid", run_stream_databraid, 2, {{IN, AS_STREAM}, {OUT, AS_DATABRAID}}},
    {"bl_stream_ftbe", run_stream_ftbe, 5, {{IN, AS_STREAM}, {IN, AS_ENUM}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_FLOAT64}}},
    {"bl_paths_advect", run_paths_advect, 6, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {IN, AS_LOOP}, {IN, AS_FLOAT64}, {IN, AS_ENUM}, {OUT, AS_LOOP}}},
    {"bl_paths_ftbe", run_paths_ftbe, 7, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_ENUM}, {IN, AS_FLOAT64}, {IN, AS_ENUM}, {OUT, AS_FLOAT64}}},
    {"bl_paths_estimate_crossings", run_paths_estimate_crossings, 4, {{IN, AS_PATHS}, {IN, AS_FLOAT64}, {OUT, AS_FLOAT64}, {OUT, AS_BOOL}}},
    {"bl_paths_stretching", run_paths_stretching, 8, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {READS, AS_INT32}, {OUT, AS_ARRAY}, {OUT, AS_FLOAT64}, {OUT, AS_FLOAT64}}},
    {"bl_paths_strands", run_paths_strands, 8, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {READS, AS_INT32}, {READS, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_stretch_stream_new", run_stretch_stream_new, 4, {{IN, AS_INT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_STRETCH_STREAM}}},
    {"bl_stretch_stream_push", run_stretch_stream_push, 3, {{IN, AS_STRETCH_STREAM}, {IN, AS_PATHS}, {READS, AS_FLOAT64}}},
    {"bl_stretch_stream_read", run_stretch_stream_read, 5, {{IN, AS_STRETCH_STREAM}, {OUT, AS_INT64}, {OUT, AS_INT64}, {OUT, AS_FLOAT64}, {OUT, AS_FLOAT64}}},
    {"bl_stretch_stream_save", run_stretch_stream_save, 2, {{IN, AS_STRETCH_STREAM}, {OUT, AS_ARRAY}}},
    {"bl_stretch_stream_load", run_stretch_stream_load, 2, {{IN, AS_ARRAY}, {OUT, AS_STRETCH_STREAM}}},
    {"bl_tracks_rates", run_tracks_rates, 10, {{READS, AS_INT64}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_paths_rates", run_paths_rates, 8, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_windows_slide", run_windows_slide, 8, {{READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_FLOAT64}, {OUT, AS_FLOAT64}, {OUT, AS_FLOAT64}}},
    {"bl_windows_rate", run_windows_rate, 8, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_FLOAT64}}},
    {"bl_windows_mean", run_windows_mean, 6, {{READS, AS_FLOAT64}, {READS, AS_INT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_FLOAT64}, {OUT, AS_FLOAT64}}},
    {"bl_windows_check", run_windows_check, 2, {{READS, AS_FLOAT64}, {READS, AS_FLOAT64}}},
    {"bl_windows_used", run_windows_used, 8, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_INT64}}},
    {"bl_recording_from_rows", run_recording_from_rows, 6, {{READS, AS_INT64}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {IN, AS_TEXT}, {OUT, AS_RECORDING}}},
    {"bl_recording_from_paths", run_recording_from_paths, 4, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {IN, AS_TEXT}, {OUT, AS_RECORDING}}},
    {"bl_recording_mend", run_recording_mend, 3, {{IN, AS_RECORDING}, {READS, AS_FLOAT64}, {OUT, AS_RECORDING}}},
    {"bl_recording_get", run_recording_get, 3, {{IN, AS_RECORDING}, {IN, AS_ENUM}, {OUT, AS_FLOAT64}}},
    {"bl_recording_log", run_recording_log, 1, {{IN, AS_RECORDING}}},
    {"bl_recording_align", run_recording_align, 3, {{IN, AS_RECORDING}, {OUT, AS_RECORDING}, {OUT, AS_ARRAY}}},
    {"bl_recording_settle", run_recording_settle, 2, {{IN, AS_RECORDING}, {OUT, AS_RECORDING}}},
    {"bl_recording_shape", run_recording_shape, 3, {{IN, AS_RECORDING}, {OUT, AS_INT64}, {OUT, AS_INT64}}},
    {"bl_recording_times", run_recording_times, 2, {{IN, AS_RECORDING}, {OUT, AS_ARRAY}}},
    {"bl_recording_tracks", run_recording_tracks, 3, {{IN, AS_RECORDING}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_recording_positions", run_recording_positions, 2, {{IN, AS_RECORDING}, {OUT, AS_ARRAY}}},
    {"bl_recording_braid", run_recording_braid, 4, {{IN, AS_RECORDING}, {IN, AS_FLOAT64}, {IN, AS_BOOL}, {OUT, AS_BRAID}}},
    {"bl_recording_databraid", run_recording_databraid, 4, {{IN, AS_RECORDING}, {IN, AS_FLOAT64}, {IN, AS_BOOL}, {OUT, AS_DATABRAID}}},
    {"bl_recording_annbraid", run_recording_annbraid, 4, {{IN, AS_RECORDING}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_BRAID}}},
    {"bl_recording_advect", run_recording_advect, 5, {{IN, AS_RECORDING}, {IN, AS_LOOP}, {IN, AS_FLOAT64}, {IN, AS_ENUM}, {OUT, AS_LOOP}}},
    {"bl_recording_ftbe", run_recording_ftbe, 6, {{IN, AS_RECORDING}, {IN, AS_FLOAT64}, {IN, AS_ENUM}, {IN, AS_FLOAT64}, {IN, AS_ENUM}, {OUT, AS_FLOAT64}}},
    {"bl_recording_analyze", run_recording_analyze, 6, {{IN, AS_RECORDING}, {IN, AS_FLOAT64}, {OUT, AS_DATABRAID}, {OUT, AS_BRAID}, {OUT, AS_FLOAT64}, {OUT, AS_BOOL}}},
    {"bl_recording_stretching", run_recording_stretching, 5, {{IN, AS_RECORDING}, {READS, AS_INT32}, {OUT, AS_ARRAY}, {OUT, AS_FLOAT64}, {OUT, AS_FLOAT64}}},
    {"bl_recording_strands", run_recording_strands, 5, {{IN, AS_RECORDING}, {READS, AS_INT32}, {READS, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_recording_rates", run_recording_rates, 5, {{IN, AS_RECORDING}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_recording_window_rate", run_recording_window_rate, 5, {{IN, AS_RECORDING}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_FLOAT64}, {OUT, AS_FLOAT64}}},
    {"bl_recording_stretch_map", run_recording_stretch_map, 7, {{IN, AS_RECORDING}, {IN, AS_BOOL}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_FLOAT64}}},
    {"bl_recording_coherent", run_recording_coherent, 9, {{IN, AS_RECORDING}, {IN, AS_ENUM}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_databraid_groups", run_databraid_groups, 8, {{IN, AS_DATABRAID}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_recording_mixing", run_recording_mixing, 9, {{IN, AS_RECORDING}, {IN, AS_FLOAT64}, {IN, AS_INT64}, {IN, AS_INT64}, {IN, AS_INT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_mixing_plan", run_mixing_plan, 10, {{READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_INT64}, {IN, AS_INT64}, {IN, AS_INT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_mixing_run", run_mixing_run, 6, {{IN, AS_RECORDING}, {READS, AS_FLOAT64}, {IN, AS_INT64}, {IN, AS_INT64}, {READS, AS_FLOAT64}, {OUT, AS_ARRAY}}},
    {"bl_mixing_combine", run_mixing_combine, 8, {{READS, AS_FLOAT64}, {READS, AS_INT64}, {READS, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_link_components", run_link_components, 2, {{IN, AS_BRAID}, {OUT, AS_ARRAY}}},
    {"bl_link_linking", run_link_linking, 2, {{IN, AS_BRAID}, {OUT, AS_ARRAY}}},
    {"bl_link_jones", run_link_jones, 2, {{IN, AS_BRAID}, {OUT, AS_ARRAY}}},
    {"bl_link_homfly", run_link_homfly, 2, {{IN, AS_BRAID}, {OUT, AS_ARRAY}}},
    {"bl_link_seifert", run_link_seifert, 2, {{IN, AS_BRAID}, {OUT, AS_ARRAY}}},
    {"bl_link_signature", run_link_signature, 3, {{IN, AS_BRAID}, {OUT, AS_INT64}, {OUT, AS_ARRAY}}},
    {"bl_link_code", run_link_code, 3, {{IN, AS_BRAID}, {IN, AS_BOOL}, {OUT, AS_ARRAY}}},
    {"bl_braid_from_code", run_braid_from_code, 2, {{READS, AS_INT64}, {OUT, AS_BRAID}}},
    {"bl_scenes_batch", run_scenes_batch, 8, {{IN, AS_PATHS}, {IN, AS_INT64}, {IN, AS_INT64}, {IN, AS_FLOAT64}, {IN, AS_BOOL}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}}},
    {"bl_batch_classes", run_batch_classes, 4, {{READS, AS_INT32}, {READS, AS_INT64}, {READS, AS_INT32}, {OUT, AS_ARRAY}}},
    {"bl_batch_writhe", run_batch_writhe, 4, {{READS, AS_INT32}, {READS, AS_INT64}, {READS, AS_INT32}, {OUT, AS_ARRAY}}},
    {"bl_batch_perm", run_batch_perm, 5, {{READS, AS_INT32}, {READS, AS_INT64}, {READS, AS_INT32}, {IN, AS_INT64}, {OUT, AS_ARRAY}}},
    {"bl_batch_complexity", run_batch_complexity, 6, {{READS, AS_INT32}, {READS, AS_INT64}, {READS, AS_INT32}, {IN, AS_ENUM}, {IN, AS_FLOAT64}, {OUT, AS_ARRAY}}},
    {"bl_scenes_winding", run_scenes_winding, 5, {{IN, AS_PATHS}, {IN, AS_INT64}, {IN, AS_INT64}, {IN, AS_BOOL}, {OUT, AS_ARRAY}}},
    {"bl_braid_paths", run_braid_paths, 5, {{IN, AS_BRAID}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {IN, AS_INT64}, {OUT, AS_ARRAY}}},
    {"bl_paths_match", run_paths_match, 2, {{IN, AS_PATHS}, {OUT, AS_ARRAY}}},
    {"bl_paths_word", run_paths_word, 8, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_BOOL}, {WRITES, AS_INT32}, {WRITES, AS_FLOAT64}, {WRITES, AS_INT32}, {OUT, AS_INT64}}},
    {"bl_braid_act_in_place", run_braid_act_in_place, 4, {{IN, AS_BRAID}, {WRITES, AS_INT64}, {IN, AS_INT64}, {OUT, AS_BOOL}}},
    {"bl_stream_save", run_stream_save, 2, {{IN, AS_STREAM}, {OUT, AS_ARRAY}}},
    {"bl_stream_load", run_stream_load, 2, {{IN, AS_ARRAY}, {OUT, AS_STREAM}}},
    {"bl_array_borrow", run_array_borrow, 5, {{IN, AS_ENUM}, {IN, AS_INT64}, {IN, AS_INT64}, {READS, AS_BYTE}, {OUT, AS_ARRAY}}},
    {"bl_braid_borrow", run_braid_borrow, 3, {{READS, AS_INT32}, {IN, AS_INT64}, {OUT, AS_BRAID}}},
    {"bl_databraid_borrow", run_databraid_borrow, 5, {{IN, AS_BRAID}, {READS, AS_FLOAT64}, {READS, AS_INT32}, {IN, AS_BOOL}, {OUT, AS_DATABRAID}}},
    {"bl_recording_rows_borrow", run_recording_rows_borrow, 6, {{READS, AS_INT64}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {READS, AS_FLOAT64}, {IN, AS_TEXT}, {OUT, AS_RECORDING}}},
    {"bl_recording_paths_borrow", run_recording_paths_borrow, 4, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {IN, AS_TEXT}, {OUT, AS_RECORDING}}},
    {"bl_crossings_from_paths", run_crossings_from_paths, 5, {{IN, AS_PATHS}, {READS, AS_FLOAT64}, {IN, AS_FLOAT64}, {IN, AS_BOOL}, {OUT, AS_CROSSINGS}}},
    {"bl_crossings_shape", run_crossings_shape, 3, {{IN, AS_CROSSINGS}, {OUT, AS_INT64}, {OUT, AS_INT64}}},
    {"bl_crossings_read", run_crossings_read, 4, {{IN, AS_CROSSINGS}, {WRITES, AS_INT32}, {WRITES, AS_FLOAT64}, {WRITES, AS_INT32}}},
    {"bl_braid_view", run_braid_view, 2, {{IN, AS_BRAID}, {OUT, AS_ARRAY}}},
    {"bl_databraid_view", run_databraid_view, 2, {{IN, AS_DATABRAID}, {OUT, AS_ARRAY}}},
    {"bl_array_address", run_array_address, 2, {{IN, AS_ARRAY}, {OUT, AS_INT64}}},
    {"bl_braid_diagram", run_braid_diagram, 5, {{IN, AS_BRAID}, {IN, AS_ENUM}, {IN, AS_BOOL}, {IN, AS_BOOL}, {OUT, AS_ARRAY}}},
    {"bl_loop_diagram", run_loop_diagram, 5, {{IN, AS_LOOP}, {READS, AS_FLOAT64}, {OUT, AS_ARRAY}, {OUT, AS_ARRAY}, {OUT, AS_FLOAT64}}},
    {"bl_loop_taut", run_loop_taut, 3, {{IN, AS_LOOP}, {READS, AS_FLOAT64}, {OUT, AS_ARRAY}}},
};
