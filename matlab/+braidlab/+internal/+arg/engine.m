function code = engine(method)
  %ENGINE   The bl_method of a name.
  code = braidlab.internal.arg.pick(method, {'auto', {'braid', 'word'}, 'mesh'}, 'motion:badmethod') - 1;
end
