package org.auricle.firmware.journal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.auricle.dsp.LeadMix;
import org.auricle.dsp.Signals;

/**
 * What a reader must know before the first sample. It holds no time, so that a replay gives the same bytes every time.
 *
 * @param id tells this recording from every other that a receiver may meet
 * @param source the name of the device or of the replayed input
 * @param simulated whether the signal came from anything but a real chip
 * @param leads the P-lead, the R-lead, then any others
 * @param settings the settings in force at the start, as text
 */
public record RecordingHeader(
        String id, String source, boolean simulated, List<Channel> channels, List<Lead> leads, String settings) {
    /** The place of the P-lead in {@link #leads}. */
    public static final int P_LEAD = 0;

    /** The place of the R-lead in {@link #leads}. */
    public static final int R_LEAD = 1;

    static final int MOST_CHANNELS = 8;

    /** One recorded input of the chip. */
    public record Channel(String name, double microvoltsPerCode) {
        public Channel {
            if (!Double.isFinite(microvoltsPerCode) || microvoltsPerCode <= 0) {
                throw new IllegalArgumentException("a code must be worth more than 0 µV, not " + microvoltsPerCode);
            }
        }
    }

    /** A weighted sum of the channels, with the weights of {@link LeadMix}. */
    public record Lead(String name, List<Long> weights) {
        public Lead {
            weights = List.copyOf(weights);
        }

        public static Lead of(String name, long... weights) {
            return new Lead(name, Arrays.stream(weights).boxed().toList());
        }

        public LeadMix mix() {
            return new LeadMix(weights.stream().mapToLong(Long::longValue).toArray());
        }
    }

    public RecordingHeader {
        channels = List.copyOf(channels);
        leads = List.copyOf(leads);
        if (channels.isEmpty() || channels.size() > MOST_CHANNELS) {
            throw new IllegalArgumentException("a recording has 1 to 8 channels, not " + channels.size());
        }
        if (leads.size() <= R_LEAD) {
            throw new IllegalArgumentException("a recording needs a P-lead and an R-lead, even if they are the same");
        }
        for (Lead lead : leads) {
            if (lead.mix().channelMask() >> channels.size() != 0
                    || lead.weights().size() > channels.size()) {
                throw new IllegalArgumentException("lead " + lead.name() + " has more weights than there are channels");
            }
        }
    }

    /** Whether samples recorded under the other header mean the same as under this one. */
    boolean hasSignalsOf(RecordingHeader other) {
        return channels.equals(other.channels) && leads.equals(other.leads) && simulated == other.simulated;
    }

    byte[] encode() {
        var out = new FieldWriter();
        out.unsigned(JournalFolder.VERSION);
        out.unsigned(Signals.SAMPLE_RATE);
        out.text(id);
        out.text(source);
        out.unsigned(simulated ? 1 : 0);
        out.unsigned(channels.size());
        for (Channel channel : channels) {
            out.text(channel.name());
            out.unsigned(Double.doubleToLongBits(channel.microvoltsPerCode()));
        }
        out.unsigned(leads.size());
        for (Lead lead : leads) {
            out.text(lead.name());
            out.unsigned(lead.weights().size());
            lead.weights().forEach(out::signed);
        }
        out.text(settings);
        return out.toBytes();
    }

    static RecordingHeader decode(FieldReader in) {
        if (in.unsigned() != JournalFolder.VERSION || in.unsigned() != Signals.SAMPLE_RATE) {
            throw new IllegalArgumentException("another version or sample rate");
        }
        String id = in.text();
        String source = in.text();
        boolean simulated = in.unsigned() != 0;
        List<Channel> channels = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            channels.add(new Channel(in.text(), Double.longBitsToDouble(in.unsigned())));
        }
        List<Lead> leads = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            String name = in.text();
            long[] weights = new long[in.count()];
            Arrays.setAll(weights, channel -> in.signed());
            leads.add(Lead.of(name, weights));
        }
        return new RecordingHeader(id, source, simulated, channels, leads, in.text());
    }
}
