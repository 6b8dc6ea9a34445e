# U-Boot's script, the same on a Pi and under emulation. BOOT_GOOD names the slot that has proved
# itself. Where RAUC has put the other first in BOOT_ORDER, that one gets a single try, which is
# struck off the card before it begins. An ordinary boot writes nothing.

setenv names "BOOT_GOOD BOOT_ORDER BOOT_A_LEFT BOOT_B_LEFT"
setenv state ${pxefile_addr_r}
${devtype} dev ${devnum}

# A power cut may have torn the first copy. The second never has a try pending.
setenv BOOT_GOOD
for sector in @FIRST_SECTOR@ @SECOND_SECTOR@; do
	if test -z "${BOOT_GOOD}"; then
		${devtype} read ${state} ${sector} 1 && env import -c ${state} 200 ${names}
	fi
done
test -n "${BOOT_GOOD}" || setenv BOOT_GOOD A

setenv next
if test "${BOOT_GOOD}" = A && test "${BOOT_ORDER}" = "B A" && test "${BOOT_B_LEFT}" = 1; then
	setenv next B
fi
if test "${BOOT_GOOD}" = B && test "${BOOT_ORDER}" = "A B" && test "${BOOT_A_LEFT}" = 1; then
	setenv next A
fi
if test -n "${next}"; then
	setenv BOOT_${next}_LEFT 0
	if env export -c -s 200 ${state} ${names} && ${devtype} write ${state} @FIRST_SECTOR@ 1; then
		echo "Trying slot ${next}"
	else
		setenv next
	fi
fi

# extra-args.txt may hold extra_args=..., for a console under emulation.
if load ${devtype} ${devnum}:1 ${state} extra-args.txt; then
	env import -t -r ${state} ${filesize} extra_args
fi

# U-Boot's own addresses on a Pi leave too little room for Debian's kernel.
if test -n "${fdtfile}"; then
	setenv kernel_addr_r 0x03000000
	setenv fdt_addr_r 0x0a000000
	setenv ramdisk_addr_r 0x0a100000
fi

# Any slot that loads is better than none, but it must prove itself to take the good one's place.
for slot in ${next} ${BOOT_GOOD} ${BOOT_GOOD} A B; do
	setenv part 2
	test "${slot}" = A || setenv part 3
	setenv trial
	test "${slot}" = "${BOOT_GOOD}" || setenv trial "sootline.trial systemd.crash_action=reboot softlockup_panic=1 hung_task_panic=1 oops=panic"
	setenv bootargs "console=tty1 root=PARTUUID=@DISK_ID@-0${part} rauc.slot=${slot} @KERNEL_WORDS@ ${trial} ${extra_args}"

	# Each slot has the device trees of its own kernel. An emulated board brings its own.
	setenv tree ${fdtcontroladdr}
	if test -n "${fdtfile}" && load ${devtype} ${devnum}:${part} ${fdt_addr_r} /boot/trees/${fdtfile}; then
		setenv tree ${fdt_addr_r}
	fi
	if load ${devtype} ${devnum}:${part} ${kernel_addr_r} /boot/vmlinuz && load ${devtype} ${devnum}:${part} ${ramdisk_addr_r} /boot/initrd.img; then
		booti ${kernel_addr_r} ${ramdisk_addr_r}:${filesize} ${tree}
	fi
done
reset
