;; The SIMD twin of `runProgram` in min-plus.ts, which documents the layout. Four cells a step.
(module
  (memory (export "memory") 1)

  (func (export "run") (param $step i32) (param $end i32) (param $prices i32) (param $table i32)
    (local $price i32) (local $added v128)
    (local $to i32) (local $from i32) (local $width i32) (local $lines i32) (local $at i32)
    (block $finished
      (loop $steps
        (br_if $finished (i32.ge_u (local.get $step) (local.get $end)))
        (local.set $price
          (i32.load (i32.add (local.get $prices) (i32.shl (i32.load (local.get $step)) (i32.const 2)))))
        (if (i32.lt_s (local.get $price) (i32.const 0x40000000))
          (then
            (local.set $added (i32x4.splat (local.get $price)))
            (local.set $to
              (i32.add (local.get $table) (i32.shl (i32.load offset=4 (local.get $step)) (i32.const 2))))
            (local.set $from
              (i32.add (local.get $table) (i32.shl (i32.load offset=8 (local.get $step)) (i32.const 2))))
            (local.set $width (i32.shl (i32.load16_u offset=12 (local.get $step)) (i32.const 2)))
            (local.set $lines (i32.load16_u offset=14 (local.get $step)))
            (loop $each_line
              (local.set $at (i32.const 0))
              (loop $each_four
                (v128.store (i32.add (local.get $to) (local.get $at))
                  (i32x4.min_s
                    (v128.load (i32.add (local.get $to) (local.get $at)))
                    (i32x4.add (local.get $added) (v128.load (i32.add (local.get $from) (local.get $at))))))
                (br_if $each_four
                  (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $width))))
              (local.set $to
                (i32.add (local.get $to) (i32.shl (i32.load16_u offset=16 (local.get $step)) (i32.const 2))))
              (local.set $from
                (i32.add (local.get $from) (i32.shl (i32.load16_u offset=18 (local.get $step)) (i32.const 2))))
              (br_if $each_line (local.tee $lines (i32.sub (local.get $lines) (i32.const 1)))))))
        (local.set $step (i32.add (local.get $step) (i32.const 20)))
        (br $steps)))))
