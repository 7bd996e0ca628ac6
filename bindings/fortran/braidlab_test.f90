! Each kind of argument and result, in a host that traps floating-point exceptions.
program braidlab_test
  use, intrinsic :: ieee_arithmetic
  use braidlab
  implicit none
  type(c_ptr) :: ctx, braid, timed, array
  real(c_double), target :: xy(2, 2, 2), entries(3), swelling(3, 2, 2)
  real(c_double) :: entropy, duration, times(1)
  integer(c_int32_t) :: word(3)
  type(c_ptr) :: recording, edges, growth, triangles
  logical :: halts

  call expect(bl_context_new(ctx) == BL_OK, "a context")
  call expect(bl_string(bl_version()) == BL_HEADER_VERSION, "the version")
  call expect(bl_braid_named(ctx, "HalfTwist" // c_null_char, [3_c_int64_t], 1_c_int64_t, braid) == BL_OK, "a name")
  call expect(bl_braid_word(ctx, braid, word, 3_c_int64_t) == BL_OK, "a word")
  call expect(all(word == [2, 1, 2]) .or. all(word == [1, 2, 1]), "the half twist")
  call expect(bl_braid_perm(ctx, braid, array) == BL_OK, "an array")
  call expect(bl_array_read(ctx, array, BL_FLOAT64, c_loc(entries), 24_c_int64_t) == BL_OK, "a void buffer")
  call expect(all(nint(entries) == [3, 2, 1]), "the permutation")
  call expect(bl_array_free(array) + bl_braid_free(braid) == BL_OK, "freeing")

  call expect(bl_braid_new(ctx, [1, -2], 2_c_int64_t, 0_c_int64_t, braid) == BL_OK, "a braid")
  call expect(bl_braid_entropy(ctx, braid, 1d-9, 0_c_int64_t, 0_c_int64_t, BL_L2_NORM, 0, entropy, array) == BL_OK, "scalars")
  call expect(abs(entropy - acosh(1.5d0)) < 1d-9, "the entropy")

  xy = reshape([0, 1, 1, 0, 2, 1, 1, 0], shape(xy))
  call expect(from_paths(xy) == BL_OK, "paths")
  call expect(bl_databraid_times(ctx, timed, times, 1_c_int64_t) + bl_databraid_braid(ctx, timed, braid) == BL_OK, "a data braid")
  call expect(bl_braid_word(ctx, braid, word, 1_c_int64_t) == BL_OK, "its word")
  call expect(word(1) == 1 .and. abs(times(1) - 15) < 1d-12, "the crossing")
  call expect(from_paths(xy(2:1:-1, :, :)) == BL_BAD_INPUT, "a section is refused")

  swelling(:, :, 1) = reshape([0, 3, 0, 0, 0, 4], [3, 2])
  swelling(:, :, 2) = 2 * swelling(:, :, 1)
  call expect(bl_recording_from_paths(ctx, bl_frames(swelling), [1d0, 3d0], 2_c_int64_t, c_null_char, recording) == BL_OK, "tracks")
  call expect(bl_recording_stretch_map(ctx, recording, 0, array, edges, growth, triangles, duration) == BL_OK, "a map")
  call expect(bl_array_read(ctx, array, BL_FLOAT64, c_loc(entries), 24_c_int64_t) == BL_OK, "its stretch")
  call expect(all(abs(entries - log(2d0)) < 1d-12) .and. nint(duration) == 2, "every line doubles")

  xy(2, 1, 2) = ieee_value(1d0, ieee_quiet_nan)
  if (ieee_support_halting(ieee_invalid)) call ieee_set_halting_mode(ieee_invalid, .true.)
  call expect(from_paths(xy) == BL_BAD_INPUT, "a NaN is bad input")
  call expect(bl_string(bl_error_detail_name(ctx, 0)) == "particles", "the evidence")
  call expect(nint(bl_error_detail_value(ctx, 0)) == 1, "the particle")
  call ieee_get_halting_mode(ieee_invalid, halts)
  call expect(halts .eqv. ieee_support_halting(ieee_invalid), "the traps stay on")

contains

  integer(c_int) function from_paths(frames)
    real(c_double), intent(in), target :: frames(:, :, :)
    from_paths = bl_databraid_from_paths(ctx, bl_frames(frames), [10d0, 20d0], 2_c_int64_t, 0d0, 0, timed)
  end function

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (holds) return
    print "(a)", "Failed: " // what // ". " // bl_string(bl_error_message(ctx))
    error stop 1
  end subroutine

end program
