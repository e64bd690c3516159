/* The stack comes first, so that overflowing it faults instead of spoiling data. */
MEMORY {
    flash (rx) : ORIGIN = 0, LENGTH = 256K
    ram (rw) : ORIGIN = 0x20000000, LENGTH = 16K
}
ENTRY(reset)
SECTIONS {
    .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) } > flash
    .ARM.exidx : { *(.ARM.exidx*) } > flash
    .stack (NOLOAD) : { . += 4K; stack_top = .; } > ram
    .data : { data_start = .; *(.data*) } > ram AT > flash
    .bss : { bss_start = .; *(.bss*) *(COMMON) } > ram
    data_image = LOADADDR(.data);
    data_size = SIZEOF(.data);
    bss_size = SIZEOF(.bss);
}
