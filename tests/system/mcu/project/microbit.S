@ Start-up and console.h for QEMU's micro:bit, whose Cortex-M0 has the M0+'s instructions.
        .syntax unified
        .cpu cortex-m0plus
        .thumb

        .section .vectors, "a"
        .word stack_top, reset, fault, fault

        .text
        .global reset, console_print, console_exit
        .thumb_func
reset:  ldr r0, =data_start
        ldr r1, =data_image
        ldr r2, =data_size
        bl memcpy
        ldr r0, =bss_start
        movs r1, #0
        ldr r2, =bss_size
        bl memset
        bl main
        b console_exit

        .thumb_func
fault:  movs r0, #1
        .thumb_func
console_exit:
        ldr r1, =0x20026        @ "application exit"; QEMU takes any other reason as a failure
        adds r1, r1, r0
        movs r0, #0x18
        bkpt 0xAB

        .thumb_func
console_print:
        movs r1, r0
        movs r0, #0x04
        bkpt 0xAB
        bx lr
