"""Reads the VCD files as a logic analyser's decoders would, and compares them with the trace."""
import itertools
from pathlib import Path

from harness import BUILD
from stand_in_case import BACKPACK, G1216, G2446, I2C, SPI, Bench, StandInCase


def samples(path):
    """The time and every signal's level, once for each time stamp."""
    header, changes = Path(path).read_text().split("$enddefinitions $end\n")
    assert "$timescale 1 ns $end" in header
    names = {words[3]: words[4] for words in map(str.split, header.splitlines())
             if words[0] == "$var"}
    levels = {}
    for block in changes.split("#")[1:]:
        time, *lines = block.split()
        assert int(time) > levels.get("ns", -1)
        levels = {**levels, "ns": int(time),
                  **{names[line[1:]]: int(line[0]) for line in lines if line[0] != "$"}}
        yield levels


def steps(path):
    earlier, later = itertools.tee(samples(path))
    return zip(earlier, itertools.islice(later, 1, None))


def edges(path, signal, level):
    return [new for old, new in steps(path) if old[signal] != level == new[signal]]


def number(bits):
    return int("".join(map(str, bits)), 2)


def data_byte(levels):
    return number(levels[f"DB{line}"] for line in reversed(range(8)))


def traced(*events):
    lines = map(str.split, Path("bus.trace").read_text().splitlines())
    return [(words[0], int(byte, 16)) for words in lines if words[0] in events
            for byte in words[2:]]


def i2c_messages(path):
    for old, new in steps(path):
        if old["SCL"] and new["SCL"] and old["SDA"] > new["SDA"]:
            bits = []
        elif old["SCL"] and new["SCL"] and old["SDA"] < new["SDA"]:
            yield [number(bits[at:at + 8]) for at in range(0, len(bits) - 8, 9)]
        elif old["SCL"] < new["SCL"]:
            bits.append(new["SDA"])


class Vcd(StandInCase):
    def record(self, bench):
        return self.command(bench.plus("vcd=bus.vcd"), "text", "Hello", "--trace", "bus.trace")

    def test_6800_writes_and_the_answers_to_reads(self):
        self.record(G1216.plus("read"))
        kinds = {(0, 0): "cmd", (0, 1): "data", (1, 0): "status"}
        falls = edges("bus.vcd", "E", 0)
        self.assertEqual([(kinds[at["RW"], at["RS"]], data_byte(at)) for at in falls],
                         traced(*kinds.values()))
        rises = edges("bus.vcd", "E", 1)
        self.assertEqual({fall["ns"] - rise["ns"] for rise, fall in zip(rises, falls)}, {450})
        self.assertEqual(len(edges("bus.vcd", "RESET", 0)), 1)

    def test_8080_writes(self):
        self.record(G2446)
        self.assertEqual([("cmd" if at["RS"] else "data", data_byte(at))
                          for at in edges("bus.vcd", "WR", 1)], traced("cmd", "data"))

    def test_spi_in_mode_3(self):
        self.record(SPI)
        rises = edges("bus.vcd", "SCLK", 1)
        self.assertEqual({at["CS"] for at in rises}, {0})
        self.assertEqual({at["SCLK"] for at in edges("bus.vcd", "CS", 1)}, {1})
        octets = [rises[at:at + 8] for at in range(0, len(rises), 8)]
        self.assertEqual([("data" if octet[7]["RS"] else "cmd", number(at["MOSI"] for at in octet))
                          for octet in octets], traced("cmd", "data"))

    def test_i2c_messages_are_those_that_the_adapter_got(self):
        for bench, address, first in [(I2C, 0x3C, [0x00, 0x38]), (BACKPACK, 0x27, [0xFB, 0x08])]:
            counts = self.record(bench).counts
            messages = list(i2c_messages("bus.vcd"))
            self.assertEqual(len(messages), counts["messages"])
            self.assertEqual(sum(len(message) - 1 for message in messages), counts["message_bytes"])
            self.assertEqual({message[0] for message in messages}, {address << 1})
            self.assertEqual(messages[0][1:], first)

    def test_the_device_none_gives_the_same_file_and_touches_no_hardware(self):
        for bench, bus in [(G1216, "gpio:none"), (SPI, "spi:none"), (BACKPACK, "i2c:none")]:
            self.record(bench)
            with_hardware = Path("bus.vcd").read_text()
            outcome = self.record(Bench(bench.panel, bench.link, bus))
            self.assertEqual(outcome.counts["accesses"], 0)
            self.assertEqual(Path("bus.vcd").read_text(), with_hardware)

    def test_a_file_that_cannot_be_written(self):
        self.refused(SPI.plus("vcd=missing/bus.vcd"), "missing/bus.vcd")

    def test_a_bus_that_fails_to_open_leaves_the_old_file(self):
        """The VCOM thread starts last, so it is the first to lack a file descriptor."""
        sharp = Bench("sharp-400x240", "spi_plain", "spi:/dev/spidev0.0,cs=22,vcd=bus.vcd")
        for limit in range(12, 3, -1):
            Path("bus.vcd").write_text("old")
            outcome = self.run_on(sharp, "sh", "-c", f'ulimit -n {limit}; exec "$@"', "sh",
                                  BUILD / "dotglass", "text", "a", "--panel", sharp.panel,
                                  "--bus", sharp.bus, status=None)
            if outcome.errors:
                break
        self.assertIn("thread for VCOM", outcome.errors)
        self.assertEqual(Path("bus.vcd").read_text(), "old")
